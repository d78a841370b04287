// The reports of comparisons and sweeps. A point's means are, by figure, [mean, low, high], and in a
// comparison also the paired [difference, low, high] and [gain in percent, low, high].

const CAPTIONS = {
  upt_mean_bps: 'User perceived throughput, over the users of all runs together.',
  upt_fifth_percentile_bps: 'User perceived throughput, over the users of all runs together.',
  resource_utilization: 'The share of RBs that carried data.',
  fifth_percentile_bps: 'Over the users of all runs together.',
  jain_fairness: "Of the throughputs of all runs' users together.",
  violation_share: 'The share of user-TTIs that missed the minimum rate.',
  geometric_mean_bps: "Over the users of all runs; 0 if one with data got nothing.",
  served_geometric_mean_bps: 'Over the users of all runs, without those that got nothing.',
  delay_p95_s: 'Of the delivered packets.',
};

const measureOf = key => data.shown.find(measure => measure.key === key);

/** The metrics that some point has. One that is zero everywhere is left out, unless it is a headline. */
function shownFigures() {
  const always = ['violation_share', 'served_share', 'fifth_percentile_bps', 'upt_mean_bps', 'upt_fifth_percentile_bps',
    'delay_violations'];
  return data.shown.map(measure => measure.key).filter(key => data.points.some(({means}) =>
    always.includes(key) ? known(means[key]?.[0]) : means[key]?.[0]));
}

/** A varied setting, with a point's value as words, as a curve's name and as a place on an axis. */
function settingOf(setting) {
  const rank = point => setting.values.indexOf(point.values[setting.index]);
  const numeric = setting.numbers.length > 0;
  return {
    ...setting, numeric, rank,
    word: point => setting.words[rank(point)],
    legend: point => setting.legends[rank(point)],
    place: point => numeric ? setting.numbers[rank(point)] : rank(point),
  };
}

function showCampaign() {
  // The page's own names are shorter than a figure's, to fit its cards.
  for (const {key, title, unit, labelled} of data.shown) {
    if (labelled || !FIGURES[key]) FIGURES[key] = [title, unit];
  }
  const settings = data.settings.map(settingOf);
  if (data.kind === 'comparison' && settings.length === 1) showComparison(settings[0]);
  else showSweep(settings);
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
  return [scale.aligned(mean), known(low) ? element('small', '', ` ± ${digits(roundedUp(Math.max(high - mean, mean - low) / scale.factor), 2)}`) : null];
}

/** The users of these points, under the names that nameOf gives them. */
function showPooledCdfs(cards, points, nameOf, where = '') {
  if (!data.cdfs.length) return;
  const caption = `The distribution over the users of all runs.${where}`;
  const [perceived, curves] = [data.upt_cdfs ?? [], data.cdfs].map(cdfs =>
    points.map(point => ({...cdfs[data.points.indexOf(point)], name: nameOf(point)})));
  const both = perceived.some(curve => curve.count);
  if (both) userCdfCard(cards, '', caption, perceived, 360, true);
  if (curves.some(curve => curve.count)) {
    userCdfCard(cards, both ? '' : 'wide', caption, curves, 360);
  } else {
    absentCard(cards, 'No distribution of user throughput', 'it needs users.csv of every run; run with --set traces.users=true');
  }
}

function showComparison(schedulers) {
  const [base, ...others] = data.points;
  const figures = shownFigures();
  showHeading('comparison', [counted(data.points.length, 'scheduler'), runsFact('each'), 'on identical channels and arrivals']);
  const cards = add(main, element('div', 'cards'));
  const changeOf = (key, [, , , difference, low, high, gain] = []) => {
    const reference = base.means[key]?.[0];
    if (!difference) return null;
    const [value, unit] = FIGURES[key][1] === '%' ? [100 * difference, ' pt']
      : reference ? [gain ?? 100 * difference / reference, '%'] : [difference / meanScale(key).factor, ''];
    return element('span', excludesZero(low, high) ? 'change clear' : 'change', signed(value, digits(value, 3)) + unit);
  };
  const caption = `Means ± the half-width of their 95% intervals, and the change from ${schedulers.word(base)}. `
    + 'It is bold where the paired interval excludes zero; pt is percentage points.';
  card(cards, 'wide', 'Headline figures', caption).append(table(figures, [
    column('', key => [FIGURES[key][0], element('small', '', ` ${meanScale(key).name}`)]),
    ...data.points.map((point, index) => column([swatch(index), schedulers.word(point)], key => {
      const mean = meanNodes(meanScale(key), point.means[key]);
      return mean && [...mean, index > 0 ? changeOf(key, point.means[key]) : null];
    })),
  ], true));
  showPooledCdfs(cards, data.points, schedulers.word);
  for (const key of figures.filter(each => others.some(point => known(point.means[each]?.[3])))) {
    showDifferences(cards, key, schedulers, others);
  }
}

function showDifferences(cards, key, schedulers, others) {
  const [label, unit] = FIGURES[key];
  const rows = others.map(point => point.means[key]?.slice(3, 6) ?? []);
  const scale = scaleOf(unit, rows.flat());
  const scaled = value => known(value) ? value / scale.factor : null;
  const names = others.map(schedulers.word);
  const nameWidth = largest(names.map(name => echarts.format.getTextRect(name, `12px ${FONT}`).width));
  const caption = `Against ${schedulers.words[0]}${rows.some(row => known(row[1])) ? '; paired 95% intervals' : ''}.`;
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
