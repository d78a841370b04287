// The report of one run, or of one file of ns-3.

const QOS_KINDS = {
  min_rate: ['Minimum rate', 'Violations of the minimum rate', 'The share of TTIs in which a user missed it'],
  guaranteed_rate: ['Guaranteed rate', 'Missed guaranteed rates', "Windows missed in each second of a user's time"],
  delay: ['Delay', 'Late or lost packets', "Packets late or lost in each second of a user's time"],
};

function showRun() {
  const {analysis, run} = data;
  const clock = clockOf(analysis.to_s);
  showHeading(run ? 'run' : 'ns-3 result', [
    run && `Scheduler ${run.scheduler}`,
    `${counted(analysis.users ?? 0, 'user')} in ${counted(data.cells, 'cell')}`,
    data.only_cells.length && `only cell ${data.only_cells.join(', ')}`,
    data.only_groups.length && `only group ${data.only_groups.join(', ')}`,
    (analysis.from_s > 0 ? `${clock.text(analysis.from_s)} to ` : '') + clock.text(analysis.to_s),
    run?.warm_up_s > analysis.from_s && `${clock.text(run.warm_up_s)} of warm-up left out`,
    run && `${counted(run.resource_blocks, 'RB')}, ${amount(run.bandwidth_hz, 'Hz')}`,
    run && `seed ${run.seed}, run ${run.run}`,
  ]);
  showHeadlines();
  const cards = add(main, element('div', 'cards'));
  if (data.beside) showBeside(cards);
  if (data.upt_cdf.count) {
    const curves = [data.upt_cdf, ...data.group_upt_cdfs.filter(curve => curve.count)];
    userCdfCard(cards, '', "The distribution of each user's mean over its files or packets. A dropped one counts as 0.", curves, 300, true);
  }
  if (data.throughput?.length) showThroughput(cards, clock);
  if (data.cdf.count && !data.beside) {
    userCdfCard(cards, '', "The distribution of each user's mean over its time.", [data.cdf, ...data.group_cdfs]);
  }
  if (run && data.throughput?.length) showViolations(cards, clock);
  if (data.map?.users?.length) showMap(cards);
  else if (data.map?.links.length) showRelayMatrix(cards);
  if (known(analysis.alone_share)) showModes(cards);
  if (data.delays.length) showDelays(cards);
  if (data.grants?.parts?.length) showGrants(cards);
  showTables(cards);
  if (data.map?.absent) absentCard(cards, 'No map', data.map.absent);
  if (data.grants?.absent) absentCard(cards, 'No grid of resource blocks', data.grants.absent);
  showFolded('All figures', table(data.metrics.filter(metric => known(analysis[metric.key])), [
    column('Key', metric => metric.key),
    {...column('Value', metric => digits(analysis[metric.key], 6)), right: true},
    column('Unit', metric => metric.unit),
    column('Meaning', metric => helpOf(metric.key)),
  ], true));
}

/** Starving weak users raises throughput, so what they got stands next to it. */
function showHeadlines() {
  const all = data.analysis;
  const interval = known(all.throughput_bps_ci95) ? `± ${amount(Number(all.throughput_bps_ci95.toPrecision(2)), 'bit/s')} (95%${data.run?.random_drop ? ', this drop only' : ''})` : 'of all cells';
  const packets = known(all.delay_violations);
  // With packet traffic, throughput mostly mirrors the offered load, so the perceived throughput
  // comes first.
  const perceived = !known(all.upt_mean_bps) ? [] : [
    tile('upt_mean_bps', all.upt_mean_bps, 'user perceived throughput'),
    tile('upt_median_bps', all.upt_median_bps, 'of the users with packets'),
    tile('upt_fifth_percentile_bps', all.upt_fifth_percentile_bps, 'of the users with packets'),
    tile('resource_utilization', all.resource_utilization, 'of RBs carried data'),
  ];
  main.append(element('div', packets ? 'tiles eight' : 'tiles', perceived,
    tile('throughput_bps', all.throughput_bps, interval),
    tile('fifth_percentile_bps', all.fifth_percentile_bps, `median ${amount(all.median_bps, 'bit/s')}`),
    tile('violation_share', all.violation_share, 'of user-TTIs'),
    tile('served_share', all.served_share, 'of user-TTIs'),
    tile('jain_fairness', all.jain_fairness, all.unserved_users ? `${counted(all.unserved_users, 'user')} got nothing` : '1 is equal throughput'),
    data.run && tile('spectral_efficiency', all.spectral_efficiency, 'of a cell'),
    packets ? tile('delay_violations', all.delay_violations, `${whole(all.packets_delivered)} delivered, ${whole(all.packets_dropped)} dropped`) : null,
    packets || known(all.delay_mean_s)
      ? tile('delay_mean_s', all.delay_mean_s, known(all.delay_p95_s) ? `95% within ${amount(all.delay_p95_s, 's')}` : '') : null));
}

function showBeside(cards) {
  const all = [{...data.cdf, name: data.title, summary: data.analysis}, ...data.beside];
  card(cards, 'wide', 'Side by side', 'One run each, without intervals. The other charts are of the first.').append(
    table(all.map((one, index) => ({...one.summary, name: [swatch(index), one.name]})), [
      column('', row => row.name),
      column('Users', row => row.users, ''),
      ...['upt_mean_bps', 'upt_fifth_percentile_bps', 'throughput_bps', 'fifth_percentile_bps', 'median_bps', 'jain_fairness',
        'violation_share', 'served_share', 'delay_mean_s', 'packets_dropped'].map(figureColumn),
    ]));
  userCdfCard(cards, '', "The distribution of each user's mean over its time.", all);
}

function timeAxis(clock) {
  const {from_s: from, to_s: to} = data.analysis;
  return xAxis(`Time (${clock.name})`, {min: from / clock.factor, max: to / clock.factor, splitLine: {show: false}});
}

function showThroughput(cards, clock) {
  const rows = data.throughput;
  const scale = scaleOf('bit/s', rows.flatMap(row => row.slice(2)));
  const names = known(data.analysis.offered_bits) ? ['Delivered', 'Offered'] : ['Delivered'];
  const step = largest(rows.map(([from, to]) => to - from));
  const warmUp = data.run?.warm_up_s > data.analysis.from_s && {
    silent: true,
    itemStyle: {color: 'rgba(90, 102, 117, 0.1)'},
    label: {position: 'insideBottom', color: SOFT, fontSize: 11},
    data: [[{name: 'warm-up', xAxis: data.analysis.from_s / clock.factor}, {xAxis: data.run.warm_up_s / clock.factor}]],
  };
  chartCard(cards, '', 'Throughput over time', `The sum over the users, in steps of ${amount(step, 's')}.`, 300, width => ({
    ...legendOf(names, width, LINES_ONLY),
    xAxis: timeAxis(clock),
    yAxis: yAxis(scale.axis('Throughput'), {min: 0}),
    tooltip: tooltip(([{dataIndex}]) => {
      const [from, to, ...rates] = rows[Math.min(dataIndex, rows.length - 1)];
      return tip(`${clock.text(from)} to ${clock.text(to)}`, ...names.map((name, i) => `${name}: ${scale.text(rates[i])}`));
    }, 'axis'),
    series: names.map((name, i) => ({
      ...STEP_LINE,
      name,
      z: 4 - i,
      color: colourOf(i),
      lineStyle: {...strokeOf(i), width: rows.length > 200 || i > 0 ? 1.2 : 1.8},
      ...(i === 0 && {areaStyle: {opacity: 0.08}, ...(warmUp && {markArea: warmUp})}),
      data: [...rows.map(row => [row[0], row[2 + i]]), [rows.at(-1)[1], rows.at(-1)[2 + i]]]
        .map(([time, bps]) => [time / clock.factor, bps / scale.factor]),
    })),
  }));
}

function showViolations(cards, clock) {
  const {rows, times, users_per_row: band} = data.violations;
  const kinds = Object.keys(QOS_KINDS).filter(kind => data.violations[kind].length);
  if (kinds.length === 0) absentCard(cards, 'No violations', 'No user missed a minimum rate, a guaranteed rate or a delay budget.');
  for (const kind of kinds) {
    const share = kind === 'min_rate';
    const cells = data.violations[kind].map(([at, row, count, ttis]) => [
      times[at][0] / clock.factor, times[at][1] / clock.factor, row * band - 0.5, (row + 1) * band - 0.5,
      share ? 100 * count / ttis : count / (ttis * data.run.tti_s), count,
    ]);
    const caption = `${QOS_KINDS[kind][2]}${band > 1 ? `. Each row pools ${whole(band)} users` : ''}. White is none.`;
    chartCard(cards, 'wide', QOS_KINDS[kind][1], caption, Math.max(210, Math.min(360, 60 + 10 * rows)), () => ({
      ...colourBar(share ? '%' : 'per s', 0, largest(cells.map(cell => cell[4])), WARM, {dimension: 4}),
      xAxis: timeAxis(clock),
      yAxis: yAxis('User (UE number)', {
        min: -0.5, max: rows * band - 0.5, minInterval: 1, splitLine: {show: false}, axisTick: {show: false},
        axisLabel: {formatter: ue => Number.isInteger(ue) ? whole(ue) : '', showMinLabel: false, showMaxLabel: false},
      }),
      tooltip: tooltip(({value: [from, to, first, end, value, count]}) => tip(
        `UE ${band > 1 ? `${first + 0.5} to ${end - 0.5}` : first + 0.5}, ${digits(from, 6)} to ${digits(to, 6)} ${clock.name}`,
        `${counted(count, 'violation')}, ${digits(value, 3)}${share ? '%' : ' per s'}`)),
      series: [patches(cells)],
    }));
  }
}

/** The share of each mode. A full-duplex pair whose relay sends nothing counts as NOMA. */
function modeShares(all) {
  const silent = all.silent_fd_share ?? 0;
  const helped = all.alone_share * (all.helped_share ?? 0);
  return {fd: all.fd_share - silent, hd: all.hd_share, noma: all.noma_share + silent, helped, alone: all.alone_share - helped};
}

function showModes(cards) {
  const all = data.analysis;
  const shares = modeShares(all);
  const modes = Object.keys(MODES).filter(mode => mode !== 'helped' || shares.helped > 0);
  const causes = all.violations_by_cause.filter(cause => cause.count > 0);
  const caption = [
    "Of the users' grants.",
    known(all.relaying_share) && `A relay sent in ${amount(all.relaying_share, '%')} of the pairs.`,
    all.helped_share > 0 && `A helper sent in ${amount(all.helped_share, '%')} of the grants to a lone user.`,
    all.outage_strong + all.outage_weak > 0
      && `The outage was ${amount(all.outage_strong, '%')} for strong users and ${amount(all.outage_weak, '%')} for weak ones.`,
  ].filter(Boolean).join(' ');
  const section = chartCard(cards, '', 'How users were served', caption, causes.length ? 220 : 300, () => ({
    grid: {...PLOT, left: 132, right: 48, top: 4},
    xAxis: xAxis('Share (%)', {min: 0, max: 100}),
    yAxis: yAxis('', {type: 'category', inverse: true, data: modes.map(mode => MODES[mode][0]), axisTick: {show: false}}),
    series: [{
      type: 'bar',
      barWidth: '55%',
      silent: true,
      label: {show: true, position: 'right', color: INK, formatter: ({value}) => amount(value / 100, '%')},
      data: modes.map(mode => ({value: 100 * shares[mode], itemStyle: {color: MODES[mode][1]}})),
    }],
  }));
  if (causes.length) {
    section.append(element('h2', 'second', 'Why QoS was violated'), table(causes, [
      column('Kind', cause => QOS_KINDS[cause.kind][0]),
      column('Cause', cause => cause.cause.replace('_', ' ').replace('sic', 'SIC')),
      {...column('Count', cause => `${whole(cause.count)} ${cause.unit}`), right: true},
      figureColumn('longest_burst_ttis'),
    ]));
  }
}

function showDelays(cards) {
  const points = data.delays;
  const logarithmic = points[0][0] > 0 && points.at(-1)[0] > 100 * points[0][0];
  const span = data.run ? 'From the queue to the last bit' : 'As ns-3 measures it';
  const {packets_dropped: dropped, packets_unfinished: unfinished} = data.analysis;
  const rest = known(dropped) ? ` Not shown: ${whole(dropped)} dropped${unfinished ? ` and ${whole(unfinished)} unfinished` : ''}.` : '';
  chartCard(cards, '', 'Packet delay', `${span}, of the packets that were delivered.${rest}`, 300,
    width => cdfOption([{name: 'Packets', points}], 'Delay', 's', 'Packets at or below', width, logarithmic));
}

function showTables(cards) {
  const all = data.analysis;
  const rest = (rows, count, which) => rows.length < count
    ? `The ${whole(rows.length)} ${which} of ${whole(count)}. "cnoma analyze --json" lists all.` : '';
  const parts = [
    column('Users', part => part.users, ''),
    ...[...known(all.upt_mean_bps) ? ['upt_mean_bps', 'upt_fifth_percentile_bps', 'throughput_bps', 'fifth_percentile_bps']
      : ['throughput_bps', 'fifth_percentile_bps', 'median_bps', 'jain_fairness'],
    'violation_share', 'served_share', 'delay_p95_s', 'packets_dropped', 'relay_energy_j'].map(figureColumn),
  ];
  if (data.groups > 1) {
    card(cards, 'wide', 'Groups', rest(all.per_group, data.groups, 'first'))
      .append(table(all.per_group, [column('Group', part => part.group), ...parts]));
  }
  if (data.cells > 1) {
    const handovers = all.handovers > 0 ? ' An interval counts for the cell that a user was in last.' : '';
    card(cards, 'wide', 'Cells', rest(all.per_cell, data.cells, 'first') + handovers)
      .append(table(all.per_cell, [column('Cell', part => String(part.cell)), ...parts]));
  }
  if (all.per_user.length) {
    card(cards, 'wide', 'Users', rest(all.per_user, all.users, 'slowest')).append(table(all.per_user, [
      column('UE', user => String(user.ue)),
      column('Cell', user => data.cells > 1 ? String(user.cell) : null),
      column('Group', user => data.groups > 1 ? user.group : null),
      ...['upt_bps', 'throughput_bps', 'served_share', 'violation_share', 'longest_burst_ttis', 'guaranteed_rate_violations',
        'delay_violations', 'delay_mean_s', 'packets_dropped', 'relay_share', 'relay_energy_j'].map(figureColumn),
    ]));
  }
}
