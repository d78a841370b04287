// The reports of comparisons and sweeps. A point's means are, by figure, [mean, low, high], and in a
// comparison also the paired [difference, low, high].

const CAPTIONS = {
  violation_share: 'The share of user-TTIs that missed the minimum rate.',
  geometric_mean_bps: "Of the users' throughputs; 0 if one with data got nothing.",
  delay_p95_s: 'Of the delivered packets.',
};

/** The figures that some point has, less those that are zero everywhere and beside the point. */
function shownFigures() {
  const always = ['violation_share', 'served_share', 'fifth_percentile_bps'];
  return data.shown.filter(key => data.points.some(({means}) =>
    always.includes(key) ? known(means[key]?.[0]) : means[key]?.[0]));
}

function runsFact(each) {
  const counts = data.points.map(point => point.runs);
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  return `${least < most ? `${least} to ` : ''}${counted(most, 'run')} ${each}`;
}

const meanScale = key => scaleOf(FIGURES[key][1], data.points.map(({means}) => means[key]?.[0]));
const signed = (value, text) => value > 0 ? `+${text}` : text;
const excludesZero = (low, high) => known(low) && (low > 0 || high < 0);

/** A mean, and the half-width of its interval. */
function meanNodes(scale, [mean, low, high] = []) {
  if (!known(mean)) return null;
  return [scale.aligned(mean), known(low) ? element('small', '', ` ± ${digits(roundedUp((high - low) / 2 / scale.factor), 2)}`) : null];
}

function showPooledCdfs(cards) {
  if (data.cdfs.some(curve => curve.count)) {
    userCdfCard(cards, 'wide', 'The distribution over the users of all runs.', data.cdfs, 360);
  } else if (data.cdfs.length) {
    absentCard(cards, 'No distribution of user throughput', 'no finished run has users.csv; run with --set traces.users=true');
  }
}

function showComparison() {
  const [base, ...others] = data.points;
  const figures = shownFigures();
  showHeading('comparison', [counted(data.points.length, 'scheduler'), runsFact('each'), 'on identical channels and arrivals']);
  const cards = add(main, element('div', 'cards'));
  const changeOf = (key, [, , , difference, low, high] = []) => {
    const reference = base.means[key]?.[0];
    if (!difference) return null;
    const [value, unit] = FIGURES[key][1] === '%' ? [100 * difference, ' pt']
      : reference ? [100 * difference / reference, '%'] : [difference / meanScale(key).factor, ''];
    return element('span', excludesZero(low, high) ? 'change clear' : 'change', signed(value, digits(value, 3)) + unit);
  };
  const caption = `Means ± the half-width of their 95% intervals, and the change from ${base.values[0]}. `
    + 'It is bold where the paired interval excludes zero; pt is percentage points.';
  card(cards, 'wide', 'Headline figures', caption).append(table(figures, [
    column('', key => [FIGURES[key][0], element('small', '', ` ${meanScale(key).name}`)]),
    ...data.points.map((point, index) => column([swatch(index), point.values[0]], key => {
      const mean = meanNodes(meanScale(key), point.means[key]);
      return mean && [...mean, index > 0 ? changeOf(key, point.means[key]) : null];
    })),
  ], true));
  showPooledCdfs(cards);
  for (const key of figures.filter(each => others.some(point => known(point.means[each]?.[3])))) {
    showDifferences(cards, key, base, others);
  }
}

function showDifferences(cards, key, base, others) {
  const [label, unit] = FIGURES[key];
  const rows = others.map(point => point.means[key]?.slice(3) ?? []);
  const scale = scaleOf(unit, rows.flat());
  const scaled = value => known(value) ? value / scale.factor : null;
  const names = others.map(point => point.values[0]);
  const nameWidth = largest(names.map(name => echarts.format.getTextRect(name, `12px ${FONT}`).width));
  const caption = `Against ${base.values[0]}${rows.some(row => known(row[1])) ? '; paired 95% intervals' : ''}.`;
  chartCard(cards, 'third', label, caption, 70 + 30 * others.length, width => {
    const room = Math.min(nameWidth + 2, 0.42 * width);
    return {
      grid: {...PLOT, left: room + 12, top: 4},
      xAxis: xAxis(unit === '%' ? 'Difference (percentage points)' : scale.axis('Difference'), {splitNumber: 2}),
      yAxis: yAxis('', {
        type: 'category', inverse: true, data: names, axisTick: {show: false},
        axisLine: {onZero: true, lineStyle: {color: INK}},
        axisLabel: {width: room, overflow: 'truncate', color: INK},
      }),
      tooltip: tooltip(({seriesName}) => {
        const [difference, low, high] = rows[names.indexOf(seriesName)];
        return tip(seriesName, signed(difference, scale.text(difference)), known(low) && `95%: ${scale.number(low)} to ${scale.text(high)}`);
      }),
      series: rows.flatMap(([difference, low, high], i) => [
        {type: 'scatter', name: names[i], symbolSize: 9, z: 4, itemStyle: {color: colourOf(i + 1), opacity: 1}, data: [[scaled(difference), i]]},
        errorBars(names[i], colourOf(i + 1), known(low) ? [[i, scaled(low), scaled(high)]] : [], true),
      ]),
    };
  });
}

/** A varied setting's values. They are numbers on an axis if all have one and the same unit. */
function settingOf(key, index) {
  const values = distinct(data.points.map(point => point.values[index]));
  const parts = values.map(value => /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([a-zµ/%]*)\s*$/i.exec(value));
  const numeric = key !== 'seed' && parts.every(part => part && part[2] === parts[0][2]);
  return {key, index, values, numeric, unit: numeric ? parts[0][2] : '', place: value => numeric ? parseFloat(value) : values.indexOf(value)};
}

function showSweep() {
  const settings = data.varied.map(settingOf);
  const figures = shownFigures();
  showHeading('sweep', [
    counted(data.points.length, 'point'), runsFact('a point'),
    ...settings.map(({key, values}) => `${key}: ${values.length > 4 ? `${values[0]} … ${values.at(-1)}` : values.join(', ')}`),
  ]);
  main.append(element('div', 'tiles ranges', figures.slice(0, 6).map(rangeTile)));
  const controls = add(main, element('div', 'controls'));
  const curves = add(main, element('div', 'cards'));
  const ranked = [...settings].sort((a, b) => b.numeric - a.numeric || b.values.length - a.values.length);
  const view = {x: ranked[0], by: settings.find(setting => setting !== ranked[0]), fixed: settings.map(setting => setting.values[0])};
  // As many cards of half the width as leave whole rows of thirds.
  const halves = [6, 4, 2][figures.length % 3];
  const redraw = () => {
    controls.replaceChildren(...sweepControls(settings, view, () => {
      redraw();
      drawCharts();
    }));
    curves.replaceChildren();
    if (view.x) figures.forEach((key, place) => showCurves(curves, place < halves ? '' : 'third', key, settings, view));
  };
  redraw();
  const cards = add(main, element('div', 'cards'));
  showPooledCdfs(cards);
  card(cards, 'wide', 'All points', 'Means ± the half-width of their 95% intervals.').append(table(data.points, [
    ...settings.map(({key, index}) => column(key, point => point.values[index])),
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
function sweepControls(settings, view, changed) {
  const chooser = (label, options, chosen, choose) => {
    const select = element('select', '', options.map(option => element('option', '', option)));
    select.selectedIndex = chosen;
    select.onchange = () => {
      choose(select.selectedIndex);
      changed();
    };
    return element('label', '', label, select);
  };
  const role = (label, own, other) => chooser(label, data.varied, view[own].index, index => {
    if (view[other] === settings[index]) view[other] = view[own];
    view[own] = settings[index];
  });
  return settings.length < 2 ? [] : [
    role('Along x', 'x', 'by'),
    role('A curve for each', 'by', 'x'),
    ...heldSettings(settings, view).map(({key, index, values}) =>
      chooser(key, values, values.indexOf(view.fixed[index]), place => { view.fixed[index] = values[place]; })),
  ];
}

const heldSettings = (settings, view) => settings.filter(setting => setting !== view.x && setting !== view.by);

function showCurves(cards, size, key, settings, view) {
  const {x, by} = view;
  const held = heldSettings(settings, view);
  const points = data.points
    .filter(point => held.every(({index}) => point.values[index] === view.fixed[index]))
    .sort((a, b) => x.place(a.values[x.index]) - x.place(b.values[x.index]));
  const scale = meanScale(key);
  const names = by ? by.values.map(value => by.numeric ? `${by.key.split('.').at(-1)} ${value}` : value) : [FIGURES[key][0]];
  const places = x.values.map(x.place);
  const logarithmic = x.numeric && places.length > 2 && Math.min(...places) > 0 && largest(places) >= 100 * Math.min(...places);
  const caption = (CAPTIONS[key] ?? helpOf(key)) + held.map(({key: name, index}) => ` At ${name} = ${view.fixed[index]}.`).join('');
  chartCard(cards, size, FIGURES[key][0], caption, size ? 260 : 300, width => ({
    ...legendOf(names, width),
    xAxis: xAxis(x.unit ? `${x.key} (${x.unit})` : x.key,
      x.numeric ? {type: logarithmic ? 'log' : 'value', scale: true} : {type: 'category', data: x.values}),
    yAxis: yAxis(scale.axis(FIGURES[key][0]), {scale: true}),
    tooltip: tooltip(({data: {point}}) => {
      const [mean, low, high] = point.means[key];
      return tip(point.values.join(', '), scale.text(mean), known(low) && `95%: ${scale.number(low)} to ${scale.text(high)}`);
    }),
    series: names.flatMap((name, index) => {
      const own = points.filter(point => !by || point.values[by.index] === by.values[index]);
      const row = point => [x.place(point.values[x.index]), ...(point.means[key] ?? [null]).map(value => known(value) ? value / scale.factor : null)];
      return [{
        type: 'line', name, color: colourOf(index), symbol: SYMBOLS[index % SYMBOLS.length], symbolSize: own.length > 30 ? 3 : 7,
        lineStyle: {...strokeOf(index), width: x.numeric ? 2 : 0.6},
        data: own.map(point => ({value: row(point).slice(0, 2), point})),
      }, errorBars(name, colourOf(index), own.map(row).filter(each => known(each[2])).map(([place, , low, high]) => [place, low, high]))];
    }),
  }));
}
