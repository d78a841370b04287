// What all charts share. The colours are Okabe and Ito's, and curves also differ in their dashes.

const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#1b2430', '#8c8c8c'];
const DASHES = ['solid', [7, 3], [2, 2], [9, 3, 2, 3], [12, 4]];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'roundRect'];
const WARM = ['#fff3e0', '#fdbb84', '#e8662e', '#8c2004'];
const COOL = ['#eaf3fa', '#93c2e2', '#2a7fb8', '#08306b'];
const VIRIDIS = ['#440154', '#3b528b', '#21918c', '#5ec962', '#e8d619'];
const INK = '#1b2430';
const SOFT = '#5a6675';
const FONT = 'Inter, system-ui, Segoe UI, Roboto, Helvetica Neue, Liberation Sans, Arial, sans-serif';
// Without a zlevel, ECharts warns when the pointer meets a line that has no symbols.
const STEP_LINE = {type: 'line', step: 'end', symbol: 'none', zlevel: 0, emphasis: {disabled: true}};
const LINES_ONLY = {itemStyle: {opacity: 0}};
const PLOT = {left: 58, right: 18, top: 14, bottom: 46};

const colourOf = index => COLOURS[index % COLOURS.length];
const strokeOf = index => ({width: 2, color: colourOf(index), type: DASHES[index % DASHES.length]});
const tip = (...lines) => element('div', 'tip', lines.filter(Boolean).join('\n'));
const drawings = new Map();

/** A card with a chart. Its option is made anew for each width. */
function chartCard(parent, size, title, caption, height, optionOf) {
  const section = card(parent, size, title, caption);
  const box = add(section, element('div', 'chart'));
  box.setAttribute('role', 'img');
  box.setAttribute('aria-label', `${title}. ${caption}`);
  const save = add(section.firstChild, element('button', '', 'Save SVG'));
  save.onclick = () => saveSvg(box, title);
  drawings.set(box, {height, optionOf, width: 0});
  return section;
}

function drawCharts() {
  for (const [box, drawing] of drawings) {
    const width = box.clientWidth;
    if (!box.isConnected) {
      echarts.dispose(box);
      drawings.delete(box);
    } else if (width > 0 && width !== drawing.width) {
      drawing.width = width;
      const height = typeof drawing.height === 'function' ? drawing.height(width) : drawing.height;
      box.style.height = `${height}px`;
      echarts.dispose(box);
      echarts.init(box, null, {renderer: 'svg'}).setOption({
        animation: false,
        backgroundColor: '#fff',
        textStyle: {fontFamily: FONT, color: SOFT},
        grid: PLOT,
        ...drawing.optionOf(width, height),
      });
    }
  }
}
new ResizeObserver(() => requestAnimationFrame(drawCharts)).observe(main);

/** Saves a chart. XMLSerializer escapes the users' texts, which the export of ECharts does not. */
function saveSvg(box, title) {
  const svg = box.querySelector('svg').cloneNode(true);
  svg.removeAttribute('style');
  svg.setAttribute('viewBox', `0 0 ${svg.getAttribute('width')} ${svg.getAttribute('height')}`);
  const link = element('a');
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], {type: 'image/svg+xml'}));
  link.download = `${title.toLowerCase().replace(/[^a-z0-9]+/g, '-')}.svg`;
  link.click();
}

function axis(name, gap, more) {
  return {
    type: 'value',
    name,
    nameLocation: 'middle',
    nameGap: gap,
    nameTextStyle: {color: SOFT, fontSize: 12.5},
    axisLine: {show: true, onZero: false, lineStyle: {color: '#b9c1cb'}},
    axisTick: {show: true, alignWithLabel: true},
    splitLine: {show: more?.type !== 'category', lineStyle: {color: '#edf0f3'}},
    ...more,
    axisLabel: {
      color: SOFT,
      hideOverlap: true,
      ...(more?.type === 'category' ? {} : {formatter: value => digits(value, 6)}),
      ...more?.axisLabel,
    },
  };
}
const xAxis = (name, more) => axis(name, 28, more);
const yAxis = (name, more) => axis(name, 44, more);
const tooltip = (formatter, trigger = 'item') => ({trigger, confine: true, padding: [6, 10], formatter});

/** A legend above the plot if there are enough names, with the room for its lines. */
function legendOf(names, width, {enough = 2, ...more} = {}) {
  if (names.length < enough) return {};
  let lines = 1;
  let used = 0;
  for (const name of names) {
    const room = 42 + echarts.format.getTextRect(name, `12px ${FONT}`).width;
    lines += used > 0 && used + room > width - 10 ? 1 : 0;
    used = used + room > width - 10 ? room : used + room;
  }
  return {
    legend: {
      type: lines > 4 ? 'scroll' : 'plain',
      data: names, top: 0, left: 0, itemWidth: 24, itemHeight: 10, itemGap: 12, textStyle: {color: INK}, ...more,
    },
    grid: {...PLOT, top: 14 + 24 * (lines > 4 ? 1 : lines)},
  };
}

/** A colour scale to the right of the plot. */
function colourBar(name, min, max, colours, more) {
  return {
    visualMap: {
      min, max, right: 0, top: 'middle', itemWidth: 10, itemHeight: 110, hoverLink: false,
      // This text takes no line height, and in some fonts two lines in a row overlap.
      text: [`${name}\n\n${digits(max, 3)}`, digits(min, 3)],
      textStyle: {color: SOFT, fontSize: 11},
      inRange: {color: colours},
      ...more,
    },
    grid: {...PLOT, right: 62},
  };
}

/** Distribution functions of curves {name, points: [[value, share]]}. */
function cdfOption(curves, label, unit, what, width, logarithmic = false) {
  const scale = scaleOf(unit, curves.map(curve => curve.points.at(-1)?.[0]));
  return {
    ...legendOf(curves.map(curve => curve.name), width, LINES_ONLY),
    xAxis: xAxis(scale.axis(label), logarithmic ? {type: 'log'} : {min: 0}),
    yAxis: yAxis(`${what} (%)`, {min: 0, max: 100}),
    tooltip: tooltip(([point]) => {
      const value = point.value[0];
      const shareOf = curve => curve.points.findLast(([x]) => x / scale.factor <= value)?.[1] ?? 0;
      return tip(`Up to ${scale.text(value * scale.factor)}`,
        ...curves.map(curve => `${curve.name}: ${amount(shareOf(curve), '%')}`));
    }, 'axis'),
    series: curves.map((curve, index) => ({
      ...STEP_LINE,
      name: curve.name,
      color: colourOf(index),
      lineStyle: strokeOf(index),
      data: curve.points.length === 0 ? []
        : [[curve.points[0][0], 0], ...curve.points].map(([x, share]) => [x / scale.factor, 100 * share]),
    })),
  };
}

/** Throughputs that span decades need a logarithmic axis, on which zero has no place. */
function userCdfCard(parent, size, caption, curves, height = 300, perceived = false) {
  const values = curves.flatMap(curve => curve.points.map(([value]) => value));
  const logarithmic = values.every(value => value > 0) && largest(values) > 100 * Math.min(...values);
  chartCard(parent, size, perceived ? 'User perceived throughput' : 'User throughput', caption, height,
    width => cdfOption(curves, perceived ? 'UPT' : 'Throughput', 'bit/s', 'Users at or below', width, logarithmic));
}

/**
 * Error bars for rows of [position, low, high], which are horizontal if flat is set. Two further
 * values in a row may mark the low and the high end as cut short, and such an end has no cap.
 */
function errorBars(name, colour, rows, flat = false) {
  return {
    type: 'custom',
    name,
    color: colour,
    silent: true,
    z: 3,
    encode: flat ? {y: 0, x: [1, 2]} : {x: 0, y: [1, 2]},
    data: rows,
    renderItem(params, api) {
      const at = end => api.coord(flat ? [api.value(end), api.value(0)] : [api.value(0), api.value(end)]);
      const [dx, dy] = flat ? [0, 4] : [4, 0];
      const line = ([x1, y1], [x2, y2]) => ({type: 'line', shape: {x1, y1, x2, y2}, style: {stroke: colour, lineWidth: 1.5}});
      const cap = ([x, y]) => line([x - dx, y - dy], [x + dx, y + dy]);
      return {type: 'group', children: [line(at(1), at(2)), ...[1, 2].filter(end => !rows[params.dataIndex][end + 2]).map(end => cap(at(end)))]};
    },
  };
}

/** Rectangles for rows of [x from, x to, y from, y to, ...]; styleOf may add a fill and a label. */
function patches(rows, styleOf, more) {
  return {
    type: 'custom',
    encode: {x: [0, 1], y: [2, 3]},
    data: rows,
    progressive: 0,
    clip: true,
    renderItem(params, api) {
      const [x1, y1] = api.coord([api.value(0), api.value(2)]);
      const [x2, y2] = api.coord([api.value(1), api.value(3)]);
      const shape = {x: x1, y: Math.min(y1, y2), width: x2 - x1, height: Math.abs(y2 - y1)};
      const fill = api.visual('color');
      // A stroke in the patch's own colour closes the hairlines between neighbours.
      const {label, ...style} = {fill, stroke: fill, lineWidth: 0.6, ...styleOf?.(rows[params.dataIndex], shape)};
      return {type: 'rect', shape, style, ...(label ? {textContent: {style: label}, textConfig: {position: 'inside'}} : {})};
    },
    ...more,
  };
}
