// A sheet for drawing to scale, with rulers in metres.

/**
 * @typedef {object} Sheet
 * @property {number} width
 * @property {number} height
 * @property {number} scale pixels to a metre
 * @property {(point: Pair) => Pair} at
 * @property {Box} box
 */

/**
 * Fits the box, with y up, between margins.
 * @type {(box: Box, tallest: number) => Sheet}
 */
function sheetFor(box, tallest) {
  const [left, right, top, bottom] = [58, 24, 26, 56];
  const [wide, high] = [box.x[1] - box.x[0], box.y[1] - box.y[0]];
  const scale = Math.min((PAGE_WIDTH - left - right) / wide, tallest / high);
  const x0 = left + (PAGE_WIDTH - left - right - scale * wide) / 2;
  return {
    width: PAGE_WIDTH, height: Math.ceil(top + scale * high + bottom), scale, box,
    at: ([x, y]) => [x0 + scale * (x - box.x[0]), top + scale * (box.y[1] - y)],
  };
}

/** @type {(points: Pair[]) => Box} */
const boxAround = points => ({ x: extent(points.map(p => p[0])), y: extent(points.map(p => p[1])) });

/** @type {(box: Box) => Pair[]} */
const cornersOf = ({ x, y }) => [[x[0], y[0]], [x[1], y[0]], [x[1], y[1]], [x[0], y[1]]];

/** @type {(line: Line, share?: number) => Pair} */
const pointAlong = ([a, b], share = 0.5) =>
  [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];

/** @param {Line} line */
function lengthOf([a, b]) {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** @param {Line} line */
function runsAlongY([a, b]) {
  return Math.abs(b[1] - a[1]) > Math.abs(b[0] - a[0]);
}

/** @type {(sheet: Sheet, runs: Pair[][], closed: boolean) => string} */
const pathOf = (sheet, runs, closed) => runs.map(run =>
  `M${run.map(point => sheet.at(point).map(v => v.toFixed(1))).join('L')}${closed ? 'Z' : ''}`)
  .join('');

/** @type {(sheet: Sheet, runs: Pair[][], look: Attributes) => SVGElement} */
const strokes = (sheet, runs, look) =>
  svg('path', { d: pathOf(sheet, runs, false), fill: 'none', stroke: COLOURS.ink, ...look });

/**
 * The first ring, with the others as holes.
 * @type {(sheet: Sheet, rings: Pair[][], look: Attributes) => SVGElement}
 */
const shape = (sheet, rings, look) =>
  svg('path', { d: pathOf(sheet, rings, true), 'fill-rule': 'evenodd', stroke: COLOURS.ink, ...look });

/** @type {(at: Pair, text: string, dx?: number, dy?: number, look?: Attributes) => SVGElement} */
const label = ([x, y], text, dx = 0, dy = 0, look = {}) =>
  svg('text', { x: x + dx, y: y + dy + 4, 'text-anchor': 'middle', ...look }, text);

/**
 * Round values in the range, some `pixels` apart.
 * @type {(range: Pair, scale: number, pixels: number) => number[]}
 */
function ticksIn([from, to], scale, pixels) {
  const step = roundStep(pixels / scale);
  const ticks = [];
  for (let i = Math.ceil(from / step - 1e-9); i * step <= to + 1e-9; ++i) ticks.push(i * step);
  return ticks;
}

/**
 * Below and left of the box.
 * @type {(sheet: Sheet, across: string, up: string) => Content}
 */
function rulers(sheet, across, up) {
  const { x, y } = sheet.box;
  const [left, bottom] = sheet.at([x[0], y[0]]);
  const [right, top] = sheet.at([x[1], y[1]]);
  const [column, row] = [left - 18, bottom + 20];
  const xs = ticksIn(x, sheet.scale, 44).map(v => [v, sheet.at([v, 0])[0]]);
  const ys = ticksIn(y, sheet.scale, 22).map(v => [v, sheet.at([0, v])[1]]);
  const d = `M${left},${row}H${right}${xs.map(([, at]) => `M${at},${row}v4`).join('')}` +
    `M${column},${top}V${bottom}${ys.map(([, at]) => `M${column},${at}h-4`).join('')}`;
  return [
    svg('path', { d, stroke: COLOURS.grey, fill: 'none' }),
    xs.map(([value, at]) => label([at, row], metres(value), 0, 12)),
    ys.map(([value, at]) => label([column, at], metres(value), -7, 0, { 'text-anchor': 'end' })),
    label([(left + right) / 2, row], `${across}, m`, 0, 27),
    label([column, top], `${up}, m`, -12, -16),
  ];
}

/** @type {(size: {width: number, height: number}, name: string, ...content: Content[]) => Element} */
const picture = ({ width, height }, name, ...content) =>
  svg('svg', { viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': name }, content);
