// The map of the network, the matrix of relay links, and the grid of resource blocks.

const MAX_MATRIX_USERS = 120;
// Each mode's name, its colour, and a tint on which text can be read.
const MODES = {
  fd: ['Full-duplex pair', COLOURS[0], '#a5d2ef'],
  hd: ['Half-duplex pair', COLOURS[4], '#f3c55e'],
  noma: ['NOMA pair, no relay', COLOURS[3], '#cf8bb1'],
  helped: ['Alone, with a helper', COLOURS[2], '#8fd6c0'],
  alone: ['Alone', '#aab4bf', '#e6e9ed'],
};

function linksCaption(shown) {
  const all = data.map.all_links;
  return shown < all ? ` Shown: the ${whole(shown)} of ${whole(all)} links with the most energy.` : '';
}

function showMap(cards) {
  const {users, cells} = data.map;
  const scale = scaleOf('bit/s', users.map(user => user[4]));
  const places = new Map(users.map(([ue, x, y]) => [ue, [x, y]]));
  const extents = [1, 2].map(i => Math.max(...cells.map(cell => cell[i])) - Math.min(...cells.map(cell => cell[i])) || Infinity);
  const near = ([relay, weak]) => cells.length < 7 || [0, 1].every(i =>
    Math.abs(places.get(relay)[i] - places.get(weak)[i]) < 0.6 * extents[i]);
  const strongest = data.map.links.slice(0, Math.max(150, users.length));
  const links = strongest.filter(near);
  const far = links.length < strongest.length ? ' Links across the whole map, as wrap-around gives, are left out.' : '';
  const some = users.length < data.analysis.users ? ` Shown: ${whole(users.length)} of ${whole(data.analysis.users)} users.` : '';
  const rates = users.map(user => user[4] / scale.factor).sort((a, b) => a - b);
  const top = rates[Math.ceil(0.95 * (rates.length - 1))] || 1;
  const caption = 'Users at their last positions, coloured by throughput up to its 95th percentile. '
    + `${links.length ? 'A line joins a relay to the user that it helps, and is bolder for more TTIs.' : ''}${far}${some}${linksCaption(strongest.length)}`;
  const large = users.length > 150;
  const mostTtis = largest(links.map(link => link[2]));
  chartCard(cards, large ? 'major' : '', 'Cells, users and relay links', caption,
    width => Math.max(300, Math.min(large ? 620 : 400, width - 50)), (width, height) => ({
      ...colourBar(scale.name, 0, top, VIRIDIS, {seriesIndex: 1, dimension: 2}),
      ...evenAxes([...users, ...cells], width, height),
      tooltip: tooltip(({data: {text}}) => tip(text)),
      series: [{
        type: 'lines',
        coordinateSystem: 'cartesian2d',
        progressive: 0,
        z: 2,
        data: links.map(([relay, weak, ttis, joules]) => ({
          coords: [places.get(relay), places.get(weak)],
          lineStyle: {color: COLOURS[1], width: 0.6 + 1.6 * ttis / mostTtis, opacity: 0.2 + 0.6 * Math.sqrt(ttis / mostTtis)},
          text: `UE ${relay} relays for UE ${weak}\n${counted(ttis, 'TTI')}, ${amount(joules, 'J')}`,
        })),
      }, {
        type: 'scatter',
        symbolSize: users.length > 1000 || (large && width < 500) ? 4 : large ? 6.5 : 10,
        itemStyle: {opacity: 1, borderColor: '#fff', borderWidth: 0.5},
        progressive: 0,
        z: 3,
        data: users.map(([ue, x, y, cell, bps]) => ({
          value: [x, y, Math.min(top, bps / scale.factor)],
          text: `UE ${ue} in cell ${cell}\n${amount(bps, 'bit/s')}`,
        })),
      }, antennas(cells)],
    }));
}

/** A sector is a wedge that opens where it points; a cell with a site to itself is a triangle. */
function antennas(cells) {
  const sectored = distinct(cells.map(([, x, y]) => `${x} ${y}`)).length < cells.length;
  return {
    type: 'custom',
    z: 4,
    data: cells.map(([cell, x, y]) => ({value: [x, y], text: `Cell ${cell}`})),
    renderItem(params, api) {
      const [cx, cy] = api.coord([api.value(0), api.value(1)]);
      const angle = -cells[params.dataIndex][3] * Math.PI / 180;
      const style = {fill: INK, stroke: '#fff', lineWidth: 0.8};
      const r = Math.max(6, Math.min(13, params.coordSys.width / 50));
      return sectored
        ? {type: 'sector', shape: {cx, cy, r, startAngle: angle - 0.5, endAngle: angle + 0.5}, style}
        : {type: 'polygon', shape: {points: [[cx, cy - 10], [cx + 8, cy + 6], [cx - 8, cy + 6]]}, style};
    },
  };
}

/** Axes that hold the points [id, x, y], with the same scale in both directions. */
function evenAxes(points, width, height) {
  const room = [width - PLOT.left - 62, height - PLOT.top - PLOT.bottom];
  const ranges = [1, 2].map(i => [Math.min(...points.map(p => p[i])), Math.max(...points.map(p => p[i]))]);
  const metresPerPixel = Math.max(0.01, ...ranges.map(([low, high], i) => 1.1 * (high - low) / room[i]));
  const [x, y] = ranges.map(([low, high], i) => ({
    min: (low + high - metresPerPixel * room[i]) / 2,
    max: (low + high + metresPerPixel * room[i]) / 2,
    splitNumber: Math.max(2, Math.round(room[i] / 110)),
    axisTick: {show: false},
    axisLabel: {showMinLabel: false, showMaxLabel: false},
  }));
  return {xAxis: xAxis('x (m)', x), yAxis: yAxis('y (m)', y)};
}

/** Without positions, the links are a matrix of relays and the users that they help. */
function showRelayMatrix(cards) {
  const relays = new Set();
  const weaks = new Set();
  const links = [];
  for (const link of data.map.links) {
    if (Math.max(relays.size, weaks.size) === MAX_MATRIX_USERS) break;
    relays.add(link[0]);
    weaks.add(link[1]);
    links.push(link);
  }
  const [rows, columns] = [relays, weaks].map(set => [...set].sort((a, b) => a - b));
  const scale = scaleOf('J', links.map(link => link[3]));
  chartCard(cards, '', 'Who relays for whom', `The energy that each relay sent for each user.${linksCaption(links.length)}`, 320, () => ({
    ...colourBar(scale.name, 0, links[0][3] / scale.factor, COOL, {dimension: 2}),
    xAxis: xAxis('Helped user (UE number)', {type: 'category', data: columns}),
    yAxis: yAxis('Relay (UE number)', {type: 'category', data: rows}),
    tooltip: tooltip(({dataIndex}) => {
      const [relay, weak, ttis, joules] = links[dataIndex];
      return tip(`UE ${relay} relays for UE ${weak}`, `${counted(ttis, 'TTI')}, ${amount(joules, 'J')}`);
    }),
    series: [{
      type: 'heatmap',
      progressive: 0,
      itemStyle: {borderColor: '#fff', borderWidth: columns.length > 40 ? 0 : 1},
      data: links.map(([relay, weak, , joules]) => [columns.indexOf(weak), rows.indexOf(relay), joules / scale.factor]),
    }],
  }));
}

const rangesOf = grant => grant.rbs.split(' ').map(range => {
  const [first, last = first] = range.split('..').map(Number);
  return [first, last + 1];
});

// Beams that share RBs lie in lanes below each other. Each range takes the first that is free.
function inLanes(blocks) {
  const placed = [];
  for (const block of blocks) {
    const taken = placed.filter(({row, from, to}) => row === block.row && from < block.to && block.from < to).map(({lane}) => lane);
    let lane = 0;
    while (taken.includes(lane)) lane++;
    placed.push({...block, lane});
  }
  return placed;
}

function showGrants(cards) {
  const {parts, cell} = data.grants;
  const traced = distinct(parts.map(part => part.time_s));
  const lost = part => part?.outcome.endsWith('failed');
  const placed = inLanes(parts.flatMap((grant, at) => {
    if (grant.role === 'weak') return [];
    const row = traced.indexOf(grant.time_s);
    const users = parts.slice(at, at + (grant.role === 'strong' ? 2 : 1));
    const mode = grant.role === 'strong' ? grant.mode : ['hd', 'fd'].includes(grant.mode) ? 'helped' : 'alone';
    return rangesOf(grant).map(([from, to]) => ({from, to, row, mode, users, helper: grant.helper}));
  }));
  const lanes = 1 + Math.max(...placed.map(block => block.lane));
  const times = traced.slice(0, Math.max(2, Math.floor(30 / lanes)));
  // A gap sets the lanes of one TTI apart from those of the next.
  const laneHeight = lanes === 1 ? 1 : 1 / (lanes + 0.4);
  const blocks = placed.filter(({row}) => row < times.length).map(({from, to, row, lane, ...rest}) => {
    const top = row + (lane - lanes / 2) * laneHeight;
    return {value: [from, to, top, top + laneHeight], ...rest};
  });
  const modes = Object.keys(MODES).filter(mode => blocks.some(block => block.mode === mode));
  const styleOf = ({users, helper}, {width}) => {
    const names = users.map(part => part.ue + (lost(part) ? '×' : ''));
    if (helper >= 0) names.push(`${names.pop()} (${helper})`);
    const label = [[' › ', 10.5], ['\n', 9.5]]
      .map(([between, size]) => ({text: names.join(between), font: `${size}px ${FONT}`, lineHeight: 11, fill: INK}))
      .find(({text, font}) => echarts.format.getTextRect(text, font).width + 2.5 < width);
    return {stroke: '#fff', lineWidth: width > 6 ? 1.5 : 0.5, label};
  };
  const caption = `The first traced TTIs of cell ${cell}. Of a pair, the strong user comes first. A helper stands in brackets, and × marks a lost block.${lanes > 1 ? ' Beams that share RBs stand below each other.' : ''}`;
  chartCard(cards, 'wide', 'Resource blocks', caption, 90 + (lanes === 1 ? 29 : 18 / laneHeight) * times.length, width => ({
    ...legendOf(modes.map(mode => MODES[mode][0]), width, {enough: 1}),
    xAxis: xAxis('Resource block', {min: 0, max: data.run.resource_blocks, minInterval: 1, splitLine: {show: false}}),
    yAxis: [
      yAxis('', {min: -0.5, max: times.length - 0.5, inverse: true, show: false}),
      yAxis(`TTIs after ${digits(times[0], 10)} s`, {
        type: 'category', inverse: true, position: 'left',
        data: times.map(time => Math.round((time - times[0]) / data.run.tti_s)),
      }),
    ],
    tooltip: tooltip(({data: {users, helper}}) => tip(...users.map(part =>
      `UE ${part.ue} (${part.role}): ${amount(part.rate, 'bit/s/Hz')}, ${part.outcome.replace('_', ' ')}`),
    ...helper < 0 ? [] : [`UE ${helper} (helper)`])),
    series: modes.map(mode => patches(blocks.filter(block => block.mode === mode), styleOf,
      {name: MODES[mode][0], color: MODES[mode][2]})),
  }));
}
