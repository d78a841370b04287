// The report of a sweep, and of a comparison over settings: curves against a setting of one's choice.

function showSweep(settings) {
  const figures = shownFigures();
  const schedulers = data.kind === 'comparison' ? settings.at(-1) : null;
  showHeading(data.kind, [
    counted(data.points.length, 'point'), runsFact('a point'),
    ...settings.map(({title, words}) => `${title}: ${words.length > 4 ? `${words[0]} … ${words.at(-1)}` : words.join('; ')}`),
  ]);
  main.append(element('div', 'tiles ranges', figures.slice(0, 6).map(rangeTile)));
  const controls = add(main, element('div', 'controls'));
  const curves = add(main, element('div', 'cards'));
  const free = settings.filter(setting => !setting.follows);
  const isScheduler = setting => /^scheduler(\.name)?$/.test(setting.key);
  const [x] = [...free].sort((a, b) => isScheduler(a) - isScheduler(b) || b.numeric - a.numeric || b.values.length - a.values.length);
  const rest = free.filter(setting => setting !== x);
  const view = {free, x, by: rest.find(isScheduler) ?? rest[0], fixed: settings.map(() => 0)};
  const redraw = () => {
    controls.replaceChildren(...sweepControls(view, () => {
      redraw();
      drawCharts();
    }));
    curves.replaceChildren();
    if (view.x) showAllCurves(curves, figures, schedulers, view);
    showViewsCdfs(curves, view);
  };
  redraw();
  card(add(main, element('div', 'cards')), 'wide', 'All points', 'Means ± the half-width of their 95% intervals.').append(table(data.points, [
    ...settings.map(setting => column(setting.title, setting.word)),
    column('Runs', point => point.runs, ''),
    ...figures.map(key => {
      const scale = meanScale(key);
      return {...column([FIGURES[key][0], element('small', '', scale.name)], point => meanNodes(scale, point.means[key])), right: true};
    }),
  ]));
}

function rangeTile(key) {
  const means = data.points.map(point => point.means[key]?.[0]).filter(known);
  return tile(key, Math.max(...means), 'over the points', Math.min(...means));
}

/** Choosers of the setting along x, the one that the curves differ in, and the values of the rest. */
function sweepControls(view, changed) {
  const chooser = (label, options, chosen, choose) => {
    const select = element('select', '', options.map(option => element('option', '', option)));
    select.selectedIndex = chosen;
    select.onchange = () => {
      choose(select.selectedIndex);
      changed();
    };
    return element('label', '', label, select);
  };
  const role = (label, own, other) => chooser(label, view.free.map(setting => setting.title), view.free.indexOf(view[own]), index => {
    if (view[other] === view.free[index]) view[other] = view[own];
    view[own] = view.free[index];
  });
  const value = (label, {words, index}) => chooser(label, words, view.fixed[index], rank => { view.fixed[index] = rank; });
  return view.free.length < 2 ? [] : [
    role('Along x', 'x', 'by'),
    role('A curve for each', 'by', 'x'),
    ...heldSettings(view).map(setting => value(setting.title, setting)),
    ...data.cdfs.length ? [value('Distribution at', view.x)] : [],
  ];
}

const heldSettings = view => view.free.filter(setting => setting !== view.x && setting !== view.by);
const pointsAt = (held, view) => data.points.filter(point => held.every(setting => setting.rank(point) === view.fixed[setting.index]));
const heldText = (held, view) => held.map(setting => ` ${setting.legends[view.fixed[setting.index]]}.`).join('');

function showViewsCdfs(cards, view) {
  const held = view.by ? [...heldSettings(view), view.x] : [];
  showPooledCdfs(cards, pointsAt(held, view), (view.by ?? view.x)?.legend ?? (() => data.title), heldText(held, view));
}

/** Each figure, and beside a bit rate its gain over the first scheduler. */
function showAllCurves(cards, figures, schedulers, view) {
  const compared = point => schedulers.rank(point) > 0;
  const hasGain = key => schedulers && measureOf(key).gains && key !== 'spectral_efficiency'
    && pointsAt(heldSettings(view), view).some(point => compared(point) && known(point.means[key]?.[6]));
  const charts = [
    ...figures.filter(hasGain).flatMap(key => [meanChart(key), gainChart(key, schedulers, compared)]),
    ...figures.filter(key => !hasGain(key)).map(meanChart),
  ];
  // The first cards are half as wide as the page. Their number is chosen so that the rest fill
  // whole rows of three.
  const halves = [6, 4, 8][charts.length % 3];
  charts.forEach((chart, place) => showCurves(cards, place < halves ? '' : 'third', chart, view));
}

function meanChart(key) {
  const scale = meanScale(key);
  const means = data.points.map(point => point.means[key]?.[0]).filter(known);
  const logarithmic = measureOf(key).logarithmic && largest(means) > 0;
  return {
    title: FIGURES[key][0], label: scale.axis(FIGURES[key][0]), scale, logarithmic,
    caption: (CAPTIONS[key] ?? helpOf(key)) + (logarithmic && means.includes(0) ? ' Points at 0 are not shown.' : ''),
    intervalOf: point => point.means[key]?.slice(0, 3),
  };
}

function gainChart(key, schedulers, compared) {
  return {
    title: `${FIGURES[key][0]} gain`, label: 'Gain (%)', scale: scaleOf('%', []), withZero: true,
    caption: `Over ${schedulers.words[0]}, with paired 95% intervals.`,
    intervalOf: point => compared(point) ? point.means[key]?.slice(6).map(percent => known(percent) ? percent / 100 : null) : null,
  };
}

function showCurves(cards, size, {title, label, caption, scale, logarithmic, withZero, intervalOf}, view) {
  const {x, by} = view;
  const held = heldSettings(view);
  const drawn = value => known(value) && (!logarithmic || value > 0) ? value / scale.factor : null;
  const points = pointsAt(held, view).sort((a, b) => x.place(a) - x.place(b));
  const curves = (by?.legends ?? [title])
    .map((name, index) => ({name, index, own: points.filter(point => !by || by.rank(point) === index)}))
    .filter(({own}) => own.some(point => known(drawn(intervalOf(point)?.[0]))));
  if (!curves.length) return;
  // An error bar may extend the axis by at most the largest value, so that one very wide interval
  // does not flatten the curves. On a logarithmic axis, a bar that reaches zero runs down to the
  // lowest decade.
  const values = points.map(point => drawn(intervalOf(point)?.[0])).filter(known);
  const reach = logarithmic ? Infinity : largest(values) || Infinity;
  const ends = points.flatMap(point => intervalOf(point) ?? []).map(drawn).filter(known);
  const floor = logarithmic ? 10 ** Math.floor(Math.log10(Math.min(...ends))) : Math.min(...values) - reach;
  const ceiling = Math.max(...values) + reach;
  const barOf = point => {
    const [low, high] = intervalOf(point).slice(1).map(end => drawn(end) ?? -Infinity);
    return [x.place(point), Math.max(low, floor), Math.min(high, ceiling), +(low < floor), +(high > ceiling)];
  };
  chartCard(cards, size, title, caption + heldText(held, view), (size ? 260 : 300) + (curves.length > 3 ? 40 : 0), width => ({
    ...legendOf(curves.map(curve => curve.name), width, {enough: by ? 1 : 2}),
    xAxis: xAxis(x.axis, x.numeric ? {type: x.logarithmic ? 'log' : 'value', scale: true} : {type: 'category', data: x.words}),
    yAxis: yAxis(label, logarithmic ? {type: 'log'} : {scale: !withZero}),
    tooltip: tooltip(({data: {point}}) => {
      const [value, low, high] = intervalOf(point);
      return tip([x, by].filter(Boolean).map(setting => setting.legend(point)).join('; '), scale.text(value),
        known(low) && `95%: ${scale.number(low)} to ${scale.text(high)}`);
    }),
    series: curves.flatMap(({name, index, own}) => {
      const bars = own.filter(point => known(drawn(intervalOf(point)?.[0])) && known(intervalOf(point)[1])).map(barOf);
      return [{
        type: 'line', name, color: colourOf(index), symbol: SYMBOLS[index % SYMBOLS.length], symbolSize: own.length > 30 ? 3 : 7,
        lineStyle: {...strokeOf(index), width: x.numeric ? 2 : 0.6},
        data: own.map(point => ({value: [x.place(point), drawn(intervalOf(point)?.[0])], point})),
      }, errorBars(name, colourOf(index), bars)];
    }),
  }));
}
