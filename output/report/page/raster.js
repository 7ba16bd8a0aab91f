// Paints a surface in bands of colour, pixel by pixel with a depth buffer. It needs no WebGL, so
// it looks the same on every machine and in print.

/** @typedef {number[][]} Bands red, green and blue of each */

const SEQUENTIAL = [[250, 243, 200], [150, 208, 170], [60, 160, 180], [35, 100, 165], [30, 40, 110]];
const DIVERGING = [[10, 80, 150], [105, 175, 220], [240, 240, 236], [245, 175, 95], [185, 70, 0]];

/** @type {(stops: number[][], share: number) => number[]} */
function colourAt(stops, share) {
  const at = Math.max(0, Math.min(1, share)) * (stops.length - 1);
  const i = Math.min(Math.floor(at), stops.length - 2);
  return stops[i].map((low, c) => Math.round(low + (at - i) * (stops[i + 1][c] - low)));
}

/** @type {(stops: number[][], count: number) => Bands} */
const bandsOf = (stops, count) =>
  Array.from({ length: count }, (_, i) => colourAt(stops, i / Math.max(1, count - 1)));

/**
 * See packed() in output/report/figures.cpp.
 * @param {Packed} packed
 */
function unpack({ low, step, digits }) {
  /** @param {number} i */
  const digit = i => digits.charCodeAt(i) - 63;
  return Float64Array.from({ length: digits.length / 3 }, (_, i) =>
    low + step * (digit(3 * i) * 4096 + digit(3 * i + 1) * 64 + digit(3 * i + 2)));
}

/**
 * @typedef {object} Scene
 * @property {Float64Array[]} screen x, y and nearness of each point, in pixels
 * @property {Int32Array} faces four corners to each
 * @property {Float64Array} level at each point: 0 at the foot of the first band, 1 atop the last
 * @property {Bands} bands
 * @property {boolean} lit darken the faces that turn away
 */

/**
 * A function that paints scenes on this canvas.
 * @param {HTMLCanvasElement} canvas
 */
function painter(canvas) {
  const { width, height } = canvas;
  const image = new ImageData(width, height);
  const pixels = image.data;
  const nearest = new Float32Array(width * height);

  /** @type {(scene: Scene, a: number, b: number, c: number, light: number) => void} */
  const triangle = ({ screen: [x, y, z], level, bands }, a, b, c, light) => {
    const [bx, by, cx, cy] = [x[b] - x[a], y[b] - y[a], x[c] - x[a], y[c] - y[a]];
    const area = bx * cy - cx * by;
    if (Math.abs(area) < 1e-9) return;
    const left = Math.max(0, Math.ceil(Math.min(x[a], x[b], x[c])));
    const right = Math.min(width - 1, Math.max(x[a], x[b], x[c]));
    const bottom = Math.min(height - 1, Math.max(y[a], y[b], y[c]));
    for (let row = Math.max(0, Math.ceil(Math.min(y[a], y[b], y[c]))); row <= bottom; ++row) {
      for (let column = left; column <= right; ++column) {
        const u = ((column - x[a]) * cy - (row - y[a]) * cx) / area;
        const v = ((row - y[a]) * bx - (column - x[a]) * by) / area;
        if (u < -1e-6 || v < -1e-6 || u + v > 1 + 1e-6) continue;
        const pixel = row * width + column;
        const near = z[a] + u * (z[b] - z[a]) + v * (z[c] - z[a]);
        if (near < nearest[pixel]) continue;
        nearest[pixel] = near;
        const share = level[a] + u * (level[b] - level[a]) + v * (level[c] - level[a]);
        const colour = bands[Math.max(0, Math.min(bands.length - 1, Math.floor(share * bands.length)))];
        for (let k = 0; k < 3; ++k) pixels[4 * pixel + k] = light * colour[k];
        pixels[4 * pixel + 3] = 255;
      }
    }
  };

  /** @param {Scene} scene */
  return scene => {
    pixels.fill(0);
    nearest.fill(-Infinity);
    const { faces, screen } = scene;
    for (let i = 0; i < faces.length; i += 4) {
      const [a, b, c, d] = [faces[i], faces[i + 1], faces[i + 2], faces[i + 3]];
      const light = scene.lit ? lightOn(screen.map(s => s[c] - s[a]), screen.map(s => s[d] - s[b])) : 1;
      triangle(scene, a, b, c, light);
      triangle(scene, a, c, d, light);
    }
    canvas.getContext('2d')?.putImageData(image, 0, 0);
  };
}

/**
 * On a face with these diagonals, from above the viewer's left shoulder.
 * @type {(p: number[], q: number[]) => number}
 */
function lightOn(p, q) {
  const normal = [p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]];
  const facing = Math.abs(-0.25 * normal[0] - 0.7 * normal[1] + 0.67 * normal[2]);
  return 0.58 + 0.42 * facing / (Math.hypot(...normal) || 1);
}

/**
 * The bands from `low` in equal steps, with their values.
 * @type {(bands: Bands, low: number, step: number, title: string) => Element}
 */
function colourScale(bands, low, step, title) {
  const each = Math.min(420, PAGE_WIDTH - 50) / bands.length;
  const left = (PAGE_WIDTH - each * bands.length) / 2;
  const every = Math.ceil(34 / each);
  return picture({ width: PAGE_WIDTH, height: 48 }, title,
    label([PAGE_WIDTH / 2, 8], title),
    bands.map((colour, i) =>
      svg('rect', { x: left + i * each, y: 18, width: each + 0.5, height: 11, fill: `rgb(${colour})` })),
    [...bands, null].map((_, i) =>
      i % every === 0 && label([left + i * each, 39], compact(Number((low + i * step).toFixed(12)), 4))));
}

/**
 * One field of a map over the plan, with its highest point marked.
 * @param {Floor} floor
 * @param {PlanMap} map
 * @param {{field: number, factor: number, title: string, peak: Pair, peakText: string,
 *   spaces?: Footfall["spaces"]}} shown
 */
function planMap(floor, map, { field, factor, title, peak, peakText, spaces = [] }) {
  const [least, most] = scaled(map.fields[field].range, factor);
  const step = roundStep(Math.max(most - least, 1e-3 * Math.abs(most), 1e-6) / 13);
  // A sliver past a round value, such as lift beside a support, gets no band of its own.
  const low = step * Math.floor(least / step + 0.05);
  const bands = bandsOf(SEQUENTIAL, Math.max(1, Math.ceil((most - low) / step - 1e-6)));

  const sheet = planSheet(floor, 340);
  const sharp = 2;
  const canvas = html('canvas', { width: sharp * sheet.width, height: sharp * sheet.height });
  const [x, y, z] = map.points.map(unpack);
  painter(canvas)({
    screen: [x.map(v => sharp * sheet.at([v, 0])[0]), y.map(v => sharp * sheet.at([0, v])[1]), z],
    faces: Int32Array.from(unpack(map.faces)),
    level: unpack(map.fields[field].values).map(v => (factor * v - low) / (step * bands.length)),
    bands,
    lit: false,
  });
  const [cx, cy] = sheet.at(peak);
  const place = labeller(sheet);
  const middle = (/** @type {Pair[]} */ outline, /** @type {number} */ axis) =>
    outline.reduce((sum, corner) => sum + corner[axis], 0) / outline.length;
  return [
    html('div', { class: 'map' }, canvas, picture(sheet, title, planFrame(sheet, floor),
      spaces.map(({ outline }) =>
        shape(sheet, [outline], { fill: 'none', stroke: COLOURS.vermilion, 'stroke-dasharray': '5 3' })),
      svg('circle', { cx, cy, r: 4.5, fill: COLOURS.vermilion, stroke: '#fff', 'stroke-width': 1.5 }),
      place(peak, peakText, { class: 'peak' }),
      spaces.map(({ name, outline }) =>
        place([middle(outline, 0), middle(outline, 1)], name, { class: 'peak' })))),
    colourScale(bands, low, step, title)];
}
