// Plots, drawn by Chart.js.

/**
 * @typedef {object} Series
 * @property {string} label
 * @property {number[]} x
 * @property {number[]} y NaN leaves a gap
 * @property {'line' | 'points' | 'dots' | 'both' | 'guide'} [as] a guide is a limit or a line of reference
 * @property {number} [look] which colour and dashes; by default its place in the plot
 * @property {boolean} [solid] for a jagged line, which dashes would blur
 *
 * @typedef {object} Axis
 * @property {string} title with the unit
 * @property {boolean} [reverse]
 * @property {boolean} [log]
 * @property {boolean} [zero] reach to zero
 * @property {number} [min]
 * @property {number} [max]
 */

const SERIES_COLOURS = /** @type {const} */ (
  ['blue', 'vermilion', 'green', 'purple', 'orange', 'sky', 'ink']);
// Dashes and markers tell the series apart in a grey print too.
const SERIES_DASHES = [[], [7, 4], [2, 3], [9, 3, 2, 3], [13, 4]];
const SERIES_MARKERS = /** @type {const} */ (['circle', 'triangle', 'rect', 'rectRot']);

/** @type {Record<Theory, number>} */
const THEORY_LOOKS = { plate: 0, beam: 1, hand: 2 };
/** @type {Theory[]} */
const THEORIES = ['hand', 'beam', 'plate'];

/** @type {(values: number[], factor: number) => number[]} */
const scaled = (values, factor) => values.map(value => factor * value);

/** @type {(series: Series, place: number) => import('chart.js').ChartDataset<'scatter'>} */
function dataset({ label, x, y, as = 'line', look, solid }, place) {
  const index = look ?? place;
  const colour = COLOURS[as === 'guide' ? 'grey' : SERIES_COLOURS[index % SERIES_COLOURS.length]];
  // Rounding error below zero would stretch the axis by a whole step.
  const noise = 1e-9 * largestSize(y.filter(Number.isFinite));
  const dashed = !solid && (as === 'line' || as === 'both');
  return {
    label,
    data: x.map((at, i) => ({ x: at, y: Math.abs(y[i]) < noise ? 0 : y[i] })),
    showLine: as !== 'points' && as !== 'dots',
    borderColor: colour,
    backgroundColor: as === 'line' || as === 'guide' ? 'transparent' : colour,
    borderWidth: as === 'guide' || solid ? 1.5 : 2,
    borderDash: dashed ? SERIES_DASHES[index % SERIES_DASHES.length] : [],
    pointRadius: { points: 4, dots: 2.5, both: 2.5, line: 0, guide: 0 }[as],
    pointStyle: SERIES_MARKERS[index % SERIES_MARKERS.length],
  };
}

/** @param {Axis} axis */
function axisOptions({ title, reverse = false, log = false, zero = false, min, max }) {
  /** @param {number | string} value */
  const label = value => {
    const isDecade = Math.abs(Math.log10(+value) - Math.round(Math.log10(+value))) < 1e-6;
    return log && !isDecade ? null : compact(+value);
  };
  return {
    type: /** @type {'linear'} */ (log ? 'logarithmic' : 'linear'),
    reverse, min, max, beginAtZero: zero,
    title: { display: true, text: title, color: COLOURS.ink },
    ticks: {
      callback: label, color: COLOURS.ink, maxRotation: 0, includeBounds: false,
      // Skipping ticks could drop the one at zero, so there are few from the start.
      ...(log ? {} : { autoSkip: false, maxTicksLimit: 9 }),
    },
    grid: {
      /** @param {{tick?: {value: number}}} line */
      color: line => (line.tick?.value === 0 ? COLOURS.grey : COLOURS.rule),
    },
  };
}

/** @type {(series: Series[], x: Axis, y: Axis, width?: number, height?: number) => Element} */
function plot(series, x, y, width = HALF_WIDTH, height = 250) {
  const canvas = html('canvas', {
    width: Math.round(width), height, role: 'img', 'aria-label': `${y.title} against ${x.title}`,
  });
  const markersOnly = series.every(one => one.as === 'points' || one.as === 'dots' || !one.label);
  new Chart(canvas, {
    type: 'scatter',
    data: { datasets: series.map(dataset) },
    options: {
      animation: false,
      responsive: false,
      devicePixelRatio: 2.5, // sharp in print
      interaction: { mode: 'nearest', intersect: false },
      scales: { x: axisOptions(x), y: axisOptions(y) },
      plugins: {
        legend: {
          display: series.some(one => one.label),
          labels: {
            color: COLOURS.ink, usePointStyle: markersOnly, boxWidth: markersOnly ? 8 : 26,
            boxHeight: markersOnly ? 8 : 0, filter: item => item.text !== '',
          },
        },
        tooltip: {
          callbacks: {
            label: ({ dataset: { label }, parsed }) =>
              `${label} ${significant(parsed.y)} at ${significant(parsed.x)}`,
          },
        },
      },
    },
  });
  canvas.removeAttribute('style');
  return canvas;
}
