// The floor in plan, with its supports and loads.

const MATERIAL_FILLS = { timber: '#f0d9a8', concrete: '#dde1e5', steel: '#93a5b8', custom: '#dfe8d8' };

const PLAN_LOOKS = {
  rib: { fill: 'none', stroke: '#8a6420', 'stroke-dasharray': '5 3', 'stroke-width': 0.8 },
  support: { stroke: COLOURS.ink, 'stroke-width': 5 },
  beam: { stroke: COLOURS.blue, 'stroke-width': 5 },
  joint: { stroke: COLOURS.green, 'stroke-width': 2.5, 'stroke-dasharray': '2 3' },
  load: { stroke: COLOURS.vermilion, 'stroke-width': 2.5 },
  mass: { stroke: COLOURS.purple, 'stroke-width': 2.5, 'stroke-dasharray': '6 2' },
};

/**
 * Loads and masses under the tags that the plan and the tables share.
 * @param {Floor} floor
 */
function taggedPatches(floor) {
  const loads = floor.cases.flatMap(({ name, forces }) => forces.map(patch => ({ name, patch })));
  return [
    ...loads.map((load, i) => ({ ...load, tag: `L${i + 1}`, isMass: false })),
    ...floor.masses.map((patch, i) => ({ name: 'mass', patch, tag: `M${i + 1}`, isMass: true })),
  ];
}

/** @type {(patch: Patch, isMass: boolean) => string} */
function intensityText(patch, isMass) {
  const per = patch.at ? '' : patch.lines ? '/m' : '/m²';
  return isMass ? `${compact(patch.intensity, 4)} kg${per}` : `${compact(patch.intensity / 1e3)} kN${per}`;
}

/** @type {(floor: Floor, tallest: number) => Sheet} */
const planSheet = (floor, tallest) =>
  sheetFor(boxAround([...cornersOf(floor.box), ...floor.beams.flatMap(beam => beam.line)]), tallest);

/** @param {Rib} rib */
function ribOutline({ line, width }) {
  const [a, b] = line;
  const [dx, dy] = [a[1] - b[1], b[0] - a[0]].map(v => v * width / 2 / lengthOf(line));
  return /** @type {Pair[]} */ ([[a[0] + dx, a[1] + dy], [b[0] + dx, b[1] + dy],
    [b[0] - dx, b[1] - dy], [a[0] - dx, a[1] - dy]]);
}

/**
 * Panel edges, supports and supporting beams.
 * @type {(sheet: Sheet, floor: Floor) => Content}
 */
function planFrame(sheet, floor) {
  /** @param {Pair} point */
  const post = point => {
    const [x, y] = sheet.at(point);
    return svg('rect', { x: x - 5, y: y - 5, width: 10, height: 10, fill: COLOURS.ink, stroke: '#fff' });
  };
  return [
    floor.panels.map(panel => shape(sheet, [panel.outline, ...panel.openings], { fill: 'none' })),
    floor.beams.map(beam => [strokes(sheet, [beam.line], PLAN_LOOKS.beam), beam.posts.map(post)]),
    floor.supports.map(one => [strokes(sheet, one.lines, PLAN_LOOKS.support), one.points.map(post)]),
    rulers(sheet, 'x', 'y'),
  ];
}

/**
 * Places each label at the first spot around its point that is free.
 * @param {Sheet} sheet
 */
function labeller(sheet) {
  /** @type {{x: number, y: number, half: number}[]} */
  const taken = [];
  /** @type {(point: Pair, text: string, look?: Attributes, sideways?: boolean) => Content} */
  return (point, text, look = {}, sideways = false) => {
    const [px, py] = sheet.at(point);
    const short = text.length > 24 ? `${text.slice(0, 23)}…` : text;
    const half = 3.5 * short.length;
    const inward = (px < sheet.width / 2 ? 1 : -1) * (half + 10);
    const spots = [[0, -14], [0, 14], [inward, 0], [-inward, 0], [0, -28], [0, 28]].slice(sideways ? 2 : 0)
      .map(([dx, dy]) => ({
        x: Math.max(half, Math.min(sheet.width - half, px + dx)), y: py + dy, half,
      }));
    const spot = spots.find(({ x, y }) =>
      taken.every(other => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > 13));
    if (!spot) return null;
    taken.push(spot);
    return label([spot.x, spot.y], short, 0, 0, look);
  };
}

/**
 * The mark of a load or mass that covers part of the floor, and where its tag goes.
 * @type {(sheet: Sheet, floor: Floor, patch: Patch, look: Attributes) => [Content, Pair] | null}
 */
function patchMark(sheet, floor, patch, look) {
  if (patch.at) {
    const [cx, cy] = sheet.at(patch.at);
    return [[svg('circle', { cx, cy, r: 7, fill: '#fff', ...look, 'stroke-width': 2 }),
      svg('path', { d: `M${cx - 5},${cy - 5}l10,10m0,-10l-10,10`, stroke: look.stroke })], patch.at];
  }
  if (patch.lines?.length) return [strokes(sheet, patch.lines, look), pointAlong(patch.lines[0], 0.7)];
  if (!patch.box && patch.panel === undefined) return null;
  const area = patch.panel === undefined ? floor.box : boxAround(floor.panels[patch.panel].outline);
  const [x, y] = /** @type {const} */ (['x', 'y']).map(axis => {
    const [from, to] = (patch.box || area)[axis];
    return /** @type {Pair} */ ([Math.max(from, area[axis][0]), Math.min(to, area[axis][1])]);
  });
  const outline = patch.box ? cornersOf({ x, y }) : floor.panels[patch.panel ?? 0].outline;
  return [shape(sheet, [outline], { ...look, fill: look.stroke, 'fill-opacity': 0.1, 'stroke-width': 1.2 }),
    pointAlong([[x[0], y[0]], [x[1], y[1]]], 0.65)];
}

/**
 * A double arrow along the grain of the top layer.
 * @type {(sheet: Sheet, at: Pair, layer: Layer) => Content}
 */
const grainArrow = (sheet, at, layer) => !layer.material.isotropic && svg('path', {
  d: 'M-11,4L-18,0H18L11,-4', fill: 'none', stroke: '#8a6420', 'stroke-width': 1.5,
  transform: `translate(${sheet.at(at)}) rotate(${-layer.angle * 180 / Math.PI})`,
});

/**
 * A point well inside the panel: the middle of its longest stretch on a line along x.
 * @type {(panel: Panel) => Pair}
 */
function insidePanel(panel) {
  const box = boxAround(panel.outline);
  const y = box.y[0] + 0.2713 * (box.y[1] - box.y[0]);
  const crossings = [panel.outline, ...panel.openings].flatMap(ring => ring.flatMap((a, i) => {
    const b = ring[(i + 1) % ring.length];
    return (a[1] < y) === (b[1] < y) ? [] : [pointAlong([a, b], (y - a[1]) / (b[1] - a[1]))[0]];
  })).sort((a, b) => a - b);
  let best = 0;
  for (let i = 0; i < crossings.length; i += 2) {
    if (crossings[i + 1] - crossings[i] > crossings[best + 1] - crossings[best]) best = i;
  }
  return [0.3 * crossings[best] + 0.7 * crossings[best + 1], y];
}

/** @param {Floor} floor */
function planKey(floor) {
  const local = taggedPatches(floor).filter(({ patch }) =>
    patch.at || patch.lines || patch.box || patch.panel !== undefined);
  /** @type {[boolean, string, Attributes][]} */
  const entries = [
    [floor.supports.length > 0, 'S support', PLAN_LOOKS.support],
    [floor.beams.length > 0, 'B supporting beam', PLAN_LOOKS.beam],
    [floor.panels.some(panel => panel.ribs.length), 'rib, below', PLAN_LOOKS.rib],
    [floor.joints.length > 0, 'joint', PLAN_LOOKS.joint],
    [local.some(one => !one.isMass), 'L load', PLAN_LOOKS.load],
    [local.some(one => one.isMass), 'M mass', PLAN_LOOKS.mass],
  ];
  return html('div', { class: 'key' },
    entries.map(([shown, name, look]) => shown && html('span', {},
      svg('svg', { viewBox: '0 0 24 12' }, svg('path', { d: 'M0,6H24', ...look })), name)),
    floor.probes.length > 0 && html('span', {}, '● probe'),
    floor.panels.some(panel => !panel.layers[0].material.isotropic) &&
      html('span', {}, 'arrow: grain of the top layer'));
}

/** @param {Floor} floor */
function planFigure(floor) {
  const sheet = planSheet(floor, 400);
  const tag = labeller(sheet);
  const bold = { 'font-weight': 700 };
  const patches = taggedPatches(floor).map(one =>
    ({ ...one, mark: patchMark(sheet, floor, one.patch, PLAN_LOOKS[one.isMass ? 'mass' : 'load']) }));
  const everywhere = patches.filter(one => !one.mark)
    .map(one => `${one.tag} ${one.name}, ${intensityText(one.patch, one.isMass)}`);

  const drawing = picture(sheet, 'Plan of the floor',
    floor.panels.map(panel => [
      shape(sheet, [panel.outline, ...panel.openings],
        { fill: MATERIAL_FILLS[panel.layers[0].material.kind], 'fill-opacity': 0.6 }),
      panel.ribs.map(rib => shape(sheet, [ribOutline(rib)], PLAN_LOOKS.rib)),
      grainArrow(sheet, insidePanel(panel), panel.layers[0])]),
    strokes(sheet, [floor.cut.line], { 'stroke-dasharray': '12 3 2 3', 'stroke-width': 0.8 }),
    planFrame(sheet, floor),
    floor.joints.map(joint => strokes(sheet, joint.lines, PLAN_LOOKS.joint)),
    patches.map(one => one.mark?.[0]),
    floor.probes.map(({ at }) =>
      svg('circle', { cx: sheet.at(at)[0], cy: sheet.at(at)[1], r: 3.5, fill: COLOURS.ink })),
    floor.cut.line.map(end => tag(end, 'A', bold)),
    floor.supports.map((one, i) => {
      const line = one.lines[Math.floor(one.lines.length / 2)];
      const at = line ? pointAlong(line) : one.points[0];
      return at && tag(at, `S${i + 1}`, bold, line && runsAlongY(line));
    }),
    floor.beams.map(({ line }, i) => tag(pointAlong(line, 0.3), `B${i + 1}`, bold, runsAlongY(line))),
    patches.map(one => one.mark && tag(one.mark[1], one.tag, bold)),
    floor.panels.length > 1 &&
      floor.panels.map(panel => tag(insidePanel(panel), panel.name, { 'font-style': 'italic' })),
    // From the top down, so that of two close probes the upper one gets the label above.
    [...floor.probes].sort((a, b) => b.at[1] - a.at[1]).map(probe => tag(probe.at, probe.name)));
  return figure('Plan', [drawing, planKey(floor)],
    everywhere.length > 0 && `Over the whole floor: ${everywhere.join('; ')}.`);
}
