// Names, units and digits.

const data = JSON.parse(document.getElementById('data').textContent);

// The label and the base unit of each figure. A share has the unit '%'.
const FIGURES = {
  upt_mean_bps: ['Mean UPT', 'bit/s'],
  upt_median_bps: ['Median UPT', 'bit/s'],
  upt_fifth_percentile_bps: ['5th-percentile UPT', 'bit/s'],
  upt_bps: ['UPT', 'bit/s'],
  throughput_bps: ['Throughput', 'bit/s'],
  spectral_efficiency: ['Spectral efficiency', 'bit/s/Hz'],
  fifth_percentile_bps: ['5th-percentile user', 'bit/s'],
  median_bps: ['Median user', 'bit/s'],
  geometric_mean_bps: ['Geometric-mean user', 'bit/s'],
  served_geometric_mean_bps: ['Geom. mean, served', 'bit/s'],
  jain_fairness: ["Jain's index", ''],
  violation_share: ['QoS violations', '%'],
  served_share: ['Served', '%'],
  block_error_rate: ['Block errors', '%'],
  outage_strong: ['Outage of strong users', '%'],
  outage_weak: ['Outage of weak users', '%'],
  resource_utilization: ['Resource utilisation', '%'],
  guaranteed_rate_violations: ['Guarantees missed', 'windows'],
  delay_violations: ['Late or lost', 'packets'],
  packets_dropped: ['Dropped', 'packets'],
  delay_mean_s: ['Mean delay', 's'],
  delay_p95_s: ['95th-percentile delay', 's'],
  relay_share: ['Relaying', '%'],
  relay_energy_j: ['Relay energy', 'J'],
  longest_burst_ttis: ['Longest burst', 'TTIs'],
  decision_us: ['Time per decision', 'µs'],
};

const STEPS = {
  'bit/s': [[1, 'bit/s'], [1e3, 'kbit/s'], [1e6, 'Mbit/s'], [1e9, 'Gbit/s']],
  bit: [[1, 'bit'], [1e3, 'kbit'], [1e6, 'Mbit'], [1e9, 'Gbit']],
  Hz: [[1, 'Hz'], [1e3, 'kHz'], [1e6, 'MHz']],
  J: [[1e-9, 'nJ'], [1e-6, 'µJ'], [1e-3, 'mJ'], [1, 'J'], [1e3, 'kJ']],
  s: [[1e-6, 'µs'], [1e-3, 'ms'], [1, 's']],
  '%': [[0.01, '%']],
};

const known = value => value !== null && value !== undefined;
const largest = values => values.reduce((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
const distinct = values => [...new Set(values)];
const counted = (count, noun) => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;
const sentence = text => /^[a-z]+ /.test(text) ? `${text[0].toUpperCase()}${text.slice(1)}` : text;
const helpOf = key => data.metrics.find(metric => metric.key === key)?.help.replaceAll('`', '') ?? '';

function whole(count) {
  return Math.round(count).toLocaleString('en-US');
}

/** Rounds to this many significant digits, but keeps all the digits before the decimal point. */
function digits(value, count = 4) {
  const size = Math.abs(value);
  const text = size >= 10 ** (count - 1) ? whole(value)
    : size > 0 && size < 1e-5 ? value.toExponential(1) : String(Number(value.toPrecision(count)));
  return text.replace(/^-/, '−');
}

/** A half-width to two digits. As in the terminal, rounding never narrows an interval. */
function roundedUp(half) {
  const step = Math.min(1, 10 ** (Math.floor(Math.log10(half)) - 1));
  return half > 0 ? Math.ceil(half / step) * step : 0;
}

/** The multiple of a unit that suits some values, and how to write values in it. */
function scaleOf(unit, values) {
  const steps = STEPS[unit] ?? [[1, unit]];
  const most = largest(values);
  const [factor, name] = steps.findLast(([step]) => step <= (most || 1)) ?? steps[0];
  const before = Math.max(1, Math.floor(Math.log10(most / factor || 1)) + 1);
  const places = Math.max(0, Math.min(unit === '%' ? 2 : 3, 4 - before));
  const counts = values.every(value => !known(value) || Number.isInteger(value / factor));
  return {
    factor,
    name,
    // More digits keep a share just below 1 from being shown as 100%.
    number: (value, count = 4) => digits(value / factor, unit !== '%' ? count : value > 0.999 ? 7 : 3),
    text(value) {
      return known(value) ? `${this.number(value)}${name && name !== '%' ? ' ' : ''}${name}` : '–';
    },
    // For a table: each value has the same number of decimals, unless that would round it to 0 or
    // 100%.
    aligned(value) {
      const fixed = (value / factor).toFixed(places);
      const hidden = Number(fixed) === 0 ? value !== 0 : unit === '%' && value < 1 && Number(fixed) === 100;
      return hidden ? digits(value / factor, value > 0.999 && unit === '%' ? 7 : 2)
        : counts || places === 0 ? whole(value / factor) : fixed;
    },
    axis: label => name ? `${label} (${name})` : label,
  };
}

const amount = (value, unit) => scaleOf(unit, [value]).text(value);

/** Seconds, minutes or hours, for an axis that runs to this time. */
function clockOf(seconds) {
  const [factor, name] = seconds > 3 * 3600 ? [3600, 'h'] : seconds > 1200 ? [60, 'min'] : [1, 's'];
  return {factor, name, text: time => `${digits(time / factor, 6)} ${name}`};
}
