// The page's parts. A user's text only ever becomes a text node.

const main = document.querySelector('main');

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children.flat().filter(known));
  return node;
}

function add(parent, node) {
  parent.append(node);
  return node;
}

function showHeading(kind, facts) {
  document.title = `${data.title} · cnoma`;
  main.append(element('header', '',
    element('p', 'eyebrow', `cnoma report · ${kind}`),
    element('h1', '', data.title),
    element('p', 'facts', facts.filter(Boolean).join(' · '))));
  if (data.notes.length) {
    main.append(element('ul', 'notes', data.notes.map(note => element('li', '', sentence(note)))));
  }
}

/** A tile with a headline figure. If least is given, it shows the range from least to value. */
function tile(key, value, below, least = value) {
  const [label, unit] = FIGURES[key];
  const scale = scaleOf(unit, [value]);
  const text = () => distinct([least, value].map(each => scale.number(each, least < value ? 3 : 4))).join('–');
  const node = element('div', 'tile',
    element('p', '', label),
    element('p', 'value', known(value) ? [text(), element('small', '', ` ${scale.name}`)] : '–'),
    element('p', '', known(value) ? below : 'unavailable'));
  node.title = helpOf(key);
  return node;
}

function card(parent, size, title, caption) {
  return add(parent, element('section', `card ${size}`,
    element('header', '', element('h2', '', title)),
    element('p', 'caption', caption)));
}

/** Says why a chart is not there. */
function absentCard(parent, title, why) {
  card(parent, 'absent', title, sentence(why));
}

/** A column of a table: texts, or with a unit, numbers. */
const column = (label, value, unit) => ({label, value, unit});
const figureColumn = key => column(FIGURES[key][0], row => row[key], FIGURES[key][1]);

/** Columns without any value are left out. */
function table(rows, columns, whole = false) {
  const shown = columns.filter(each => rows.some(row => known(each.value(row)))).map(each => {
    const scale = known(each.unit) ? scaleOf(each.unit, rows.map(each.value)) : null;
    const align = scale || each.right ? '' : 'text';
    return {
      head: element('th', align, each.label, scale?.name ? element('small', '', scale.name) : null),
      cell(row) {
        const value = each.value(row);
        return element('td', align, !known(value) ? '–' : scale ? scale.aligned(value) : value);
      },
    };
  });
  return element('div', whole ? 'scroll whole' : 'scroll', element('table', '',
    element('thead', '', element('tr', '', shown.map(each => each.head))),
    element('tbody', '', rows.map(row => element('tr', '', shown.map(each => each.cell(row)))))));
}

function swatch(index) {
  const node = element('span', 'swatch');
  node.style.background = colourOf(index);
  return node;
}

function showFolded(title, content) {
  main.append(element('details', 'card', element('summary', '', title), content));
}

function showScenario() {
  const values = data.points?.[0].values.map((value, i) => `${data.settings[i].key}=${value}`) ?? [];
  const title = values.length ? `Scenario of the first point: ${values.join(', ')}` : 'Scenario';
  if (data.scenario) showFolded(title, element('pre', '', data.scenario));
}
