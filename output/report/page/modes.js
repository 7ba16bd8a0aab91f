// Mode shapes: one that moves and can be turned, and all of them side by side.

/** @typedef {{turn: number, tilt: number}} View radians: about z, and above the horizon */

/** @type {View} */
const FIRST_VIEW = { turn: -0.5, tilt: 0.5 };
const MODE_BANDS = 21;

/**
 * A function that draws a mode on the canvas.
 * @type {(canvas: HTMLCanvasElement, data: ModeShapes) =>
 *   (shape: Float64Array[], phase: number, view: View) => void}
 */
function modePainter(canvas, data) {
  const paint = painter(canvas);
  const ranges = data.points.map(axis => extent(unpack(axis)));
  const [x, y, z] = data.points.map((axis, i) =>
    unpack(axis).map(value => value - (ranges[i][0] + ranges[i][1]) / 2));
  const [wide, deep, high] = ranges.map(([from, to]) => to - from);
  const amplitude = 0.06 * Math.max(wide, deep);
  const faces = Int32Array.from(unpack(data.faces));
  const bands = bandsOf(DIVERGING, MODE_BANDS);
  const screen = [x, y, z].map(axis => new Float64Array(axis.length));

  return (shape, phase, { turn, tilt }) => {
    const [cos, sin, level, raised] = [Math.cos(turn), Math.sin(turn), Math.cos(tilt), Math.sin(tilt)];
    const across = Math.abs(wide * cos) + Math.abs(deep * sin) + amplitude;
    const up = (Math.abs(wide * sin) + Math.abs(deep * cos)) * Math.abs(raised) +
      (high + 2 * amplitude) * level;
    const scale = 0.94 * Math.min(canvas.width / across, canvas.height / up);
    const warp = phase * amplitude;
    for (let i = 0; i < x.length; ++i) {
      const [px, py, pz] = [x[i] + warp * shape[0][i], y[i] + warp * shape[1][i], z[i] + warp * shape[2][i]];
      const away = py * cos - px * sin;
      screen[0][i] = canvas.width / 2 + scale * (px * cos + py * sin);
      screen[1][i] = canvas.height / 2 - scale * (away * raised + pz * level);
      screen[2][i] = scale * (pz * raised - away * level);
    }
    paint({ screen, faces, bands, level: shape[2].map(w => (w + 1) / 2), lit: true });
  };
}

/**
 * Turns the view by dragging or by the arrow keys.
 * @type {(canvas: HTMLCanvasElement, view: View, redraw: () => void) => void}
 */
function makeTurnable(canvas, view, redraw) {
  /** @type {(dx: number, dy: number) => void} */
  const turnBy = (dx, dy) => {
    view.turn -= dx / 150;
    view.tilt = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, view.tilt + dy / 150));
    redraw();
  };
  let last = [0, 0];
  canvas.addEventListener('pointerdown', event => {
    canvas.setPointerCapture(event.pointerId);
    last = [event.clientX, event.clientY];
  });
  canvas.addEventListener('pointermove', event => {
    if (!canvas.hasPointerCapture(event.pointerId)) return;
    turnBy(event.clientX - last[0], event.clientY - last[1]);
    last = [event.clientX, event.clientY];
  });
  /** @type {Record<string, Pair>} */
  const keys = { ArrowLeft: [-15, 0], ArrowRight: [15, 0], ArrowUp: [0, -15], ArrowDown: [0, 15] };
  canvas.addEventListener('keydown', event => {
    if (!keys[event.key]) return;
    event.preventDefault();
    turnBy(...keys[event.key]);
  });
}

/** @type {(modes: Mode[], data: ModeShapes, first: number) => Content} */
function modeViewer(modes, data, first) {
  const shapes = data.shapes.map(shape => shape.map(unpack));
  const titles = shapes.map((_, i) => `Mode ${i + 1}, ${fixed(modes[i].frequency, 2)} Hz`);
  const canvas = html('canvas', {
    id: 'mode-view', class: 'viewer', tabindex: 0, role: 'img',
    width: Math.round(PAGE_WIDTH * (IS_WIDE ? 1.5 : 2)), height: IS_WIDE ? 570 : 460,
  });
  const draw = modePainter(canvas, data);
  const picker = html('select', { id: 'mode-picker' },
    titles.map((title, i) => html('option', {}, `${title}: ${modes[i].description}`)));
  const pause = html('button', { id: 'mode-pause', type: 'button' });
  const view = { ...FIRST_VIEW };
  let playing = false;
  let inSight = false;
  let frame = 0;

  const redraw = () => {
    cancelAnimationFrame(frame);
    draw(shapes[picker.selectedIndex], playing ? Math.cos(performance.now() / 300) : 1, view);
    if (playing && inSight) frame = requestAnimationFrame(redraw);
  };
  /** @param {boolean} on */
  const play = on => {
    playing = on;
    pause.textContent = on ? 'Pause' : 'Play';
    redraw();
  };
  /** @param {number} chosen */
  const choose = chosen => {
    picker.selectedIndex = chosen;
    canvas.setAttribute('aria-label', titles[chosen]);
    cards.forEach((card, i) => card.setAttribute('aria-pressed', `${i === chosen}`));
    redraw();
  };

  const small = html('canvas', { width: 520, height: 330 });
  const drawSmall = modePainter(small, data);
  const cards = shapes.map((shape, i) => {
    drawSmall(shape, 1, FIRST_VIEW);
    const copy = html('canvas', { width: small.width, height: small.height });
    copy.getContext('2d')?.drawImage(small, 0, 0);
    const card = html('button', { type: 'button' }, copy, html('strong', {}, titles[i]),
      html('span', { class: 'muted' }, modes[i].description));
    card.addEventListener('click', () => {
      choose(i);
      canvas.scrollIntoView({ block: 'nearest' });
    });
    return card;
  });

  picker.addEventListener('change', () => choose(picker.selectedIndex));
  pause.addEventListener('click', () => play(!playing));
  makeTurnable(canvas, view, redraw);
  new IntersectionObserver(entries => {
    inSight = entries[entries.length - 1].isIntersecting;
    redraw();
  }).observe(canvas);
  choose(Math.min(first, shapes.length - 1));
  play(!matchMedia('(prefers-reduced-motion: reduce)').matches);
  return [
    html('div', { class: 'controls' }, html('label', {}, 'Show ', picker), pause,
      html('span', { class: 'muted' }, 'Drag to turn.')),
    html('div', { class: 'screen-only' }, canvas),
    html('div', { class: 'gallery' }, cards),
    remark('Colour is the vertical part of the shape: orange one way, blue the other, and pale ' +
      'where there is none. Plates are drawn at their mid-surface, and the motion is ' +
      'exaggerated.', modes.length > shapes.length && ` The first ${shapes.length} modes are drawn.`)];
}

/** @param {ElementResult} model */
function modesTable({ modes, mass }) {
  return table(
    ['Mode', 'Frequency, Hz', '<Shape', 'Vertical share', 'Modal mass, kg', 'Effective mass'],
    modes.map((mode, i) => [
      `${i + 1}`, fixed(mode.frequency, 2), mode.description, percent(mode.vertical_share),
      mode.vertical_share >= 0.1 && significant(mode.modal_mass, 3),
      percent(mode.effective_mass / mass, 1)]));
}

/** @param {Solved} solved */
function modesSection({ beam, plate, mode_shapes: shapes, first_vertical: first }) {
  const finest = plate ?? beam;
  if (!finest?.modes.length) return null;
  return section('Modes',
    shapes && modeViewer(finest.modes, shapes, first ?? 0),
    html('h3', {}, plate ? 'Plate' : 'Beam'), modesTable(finest),
    remark('Vertical share is of the kinetic energy. Modal mass is for a largest vertical ' +
      'displacement of 1. Effective mass is vertical, as a share of the total.'),
    plate && beam && html('details', {}, html('summary', {}, 'Modes of the beam'), modesTable(beam)));
}
