// The floor cut through, and each kind of panel close up.

/**
 * Each layer with its top below the top of the floor, and the depth of them all.
 * @param {Panel} panel
 */
function stacked(panel) {
  let depth = 0;
  const layers = panel.layers.map(layer => {
    const top = depth + (layer.connection?.gap ?? 0);
    depth = top + layer.thickness;
    return { ...layer, top };
  });
  return { layers, depth };
}

/**
 * Timber whose grain lies in the cut is paler than end grain.
 * @type {(material: Material, grainInCut: boolean) => Attributes}
 */
const cutLook = (material, grainInCut) => ({
  fill: !material.isotropic && grainInCut ? '#fbf1db' : MATERIAL_FILLS[material.kind],
  'stroke-width': 0.7,
});

/** @type {(from: number, to: number, top: number, height: number) => Pair[]} */
const cutRectangle = (from, to, top, height) => cornersOf({ x: [from, to], y: [-top - height, -top] });

/** @param {{section: Section, width: number, height: number}} member */
const sizeText = ({ section: { name }, width, height }) =>
  `${name && `${name}, `}${millimetres(width)} × ${millimetres(height)}`;

/**
 * The rectangles of a section, with their centres from its axis and their tops below its own.
 * @param {Section} shaped
 */
function platesOf(shaped) {
  let depth = 0;
  return shaped.pieces.flatMap(({ material, width, height, apart }) => {
    const top = depth;
    depth += height;
    return (apart > 0 ? [-apart / 2, apart / 2] : [0])
      .map((centre, _, all) => ({ material, centre, width: width / all.length, top, height }));
  });
}

/**
 * The layers of the lower flange, each with its top below the top of the floor.
 * @param {Panel} panel
 */
function flangeOf(panel) {
  const above = stacked(panel).depth + Math.max(0, ...panel.ribs.map(rib => rib.connection.gap + rib.height));
  const { layers } = stacked({ ...panel, layers: panel.flange });
  return layers.map(layer => ({ ...layer, top: above + layer.top }));
}

/** @param {Floor} floor */
function sectionFigure(floor) {
  const [start, end] = floor.cut.line;
  const along = start[0] === end[0] ? 1 : 0;
  const across = 1 - along;
  /** @type {{ring: Pair[], look: Attributes}[]} */
  const pieces = [];
  /** @type {(member: {line: Line, section: Section}, below: number, look?: Attributes) => void} */
  const cutMember = ({ line, section: shaped }, below, look) => {
    const run = line[1][across] - line[0][across];
    const share = (start[across] - line[0][across]) / run;
    if (!(share >= 0 && share <= 1)) return;
    const axis = pointAlong(line, share)[along];
    const slant = lengthOf(line) / Math.abs(run);
    for (const { material, centre, width, top, height } of platesOf(shaped)) {
      const [from, to] = [-width / 2, width / 2].map(side => axis + slant * (centre + side));
      const ring = cutRectangle(from, to, below + top, height);
      pieces.push({ ring, look: look ?? cutLook(material, false) });
    }
  };
  let underside = 0;
  floor.panels.forEach((panel, p) => {
    const { layers, depth } = stacked(panel);
    for (const [from, to] of floor.cut.panels[p]) {
      for (const { material, angle, top, thickness } of [...layers, ...flangeOf(panel)]) {
        const grainInCut = Math.abs(along === 1 ? Math.sin(angle) : Math.cos(angle)) > 0.7;
        pieces.push({
          ring: cutRectangle(from[along], to[along], top, thickness), look: cutLook(material, grainInCut),
        });
      }
    }
    underside = Math.max(underside, depth);
    for (const rib of panel.ribs) {
      cutMember(rib, depth + rib.connection.gap);
      underside = Math.max(underside, depth + rib.connection.gap + rib.height);
    }
  });
  for (const beam of floor.beams) cutMember(beam, underside, { fill: '#b9d9ec', stroke: COLOURS.blue });
  if (pieces.length === 0) return null;
  const sheet = sheetFor(boxAround(pieces.flatMap(piece => piece.ring)), 130);
  return figure(`Section A–A, at ${'xy'[across]} = ${fixed(start[across], 2)} m`,
    picture(sheet, 'Cross-section', pieces.map(({ ring, look }) => shape(sheet, [ring], look)),
      rulers(sheet, 'xy'[along], 'z')));
}

/**
 * The panel's ribs, with those that are alike together.
 * @param {Panel} panel
 */
function ribKinds(panel) {
  return grouped(panel.ribs, rib => ({ ...rib, line: null }));
}

/**
 * Items whose keys are equal in every value, in the order of first mention.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => unknown} keyOf
 */
function grouped(items, keyOf) {
  /** @type {Map<string, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups.values()];
}

/**
 * Panels of one build-up, with their first kind of rib.
 * @param {Panel[]} panels
 */
function buildUpFigure(panels) {
  const { layers, depth } = stacked(panels[0]);
  const rib = panels[0].ribs[0];
  /** @param {Layer & {top: number}} layer */
  const sheetOf = ({ material, angle, top, thickness }) => ({
    top, height: thickness, width: Infinity, look: cutLook(material, Math.abs(Math.sin(angle)) > 0.7),
    text: `${millimetres(thickness)} ${material.name}${material.isotropic ? '' : `, ${degrees(angle)}°`}`,
  });
  const parts = layers.map(sheetOf);
  if (rib) {
    parts.push({
      top: depth + rib.connection.gap, height: rib.height, width: rib.width,
      look: cutLook(rib.material, false),
      text: `${sizeText(rib)} ${rib.material.name}`,
    });
  }
  parts.push(...flangeOf(panels[0]).map(sheetOf));
  const total = parts[parts.length - 1].top + parts[parts.length - 1].height;
  const [left, wide] = [50, 0.3 * HALF_WIDTH];
  const scale = Math.min(Math.max(130, 15 * parts.length) / total, 0.8 * wide / (rib?.width ?? 0));
  let textY = -6;
  const drawn = parts.map(({ top, height, width, look, text }) => {
    const [y, w] = [8 + scale * top, Math.min(wide, scale * width)];
    const middle = y + scale * height / 2;
    textY = Math.max(textY + 14, middle);
    return [
      svg('rect',
        { x: left + (wide - w) / 2, y, width: w, height: scale * height, stroke: COLOURS.ink, ...look }),
      svg('path', {
        d: `M${left + (wide + w) / 2},${middle}H${left + wide}L${left + wide + 16},${textY}`,
        stroke: COLOURS.grey, fill: 'none',
      }),
      label([left + wide + 20, textY], text, 0, 0, { 'text-anchor': 'start' })];
  });
  const bottom = 8 + scale * total;
  return figure(`Build-up of ${panels.length > 4 ? `${panels.length} panels`
    : panels.map(panel => panel.name).join(', ')}, mm`,
    picture({ width: HALF_WIDTH, height: Math.max(bottom, textY) + 10 }, 'Build-up', drawn,
      svg('path', { d: `M36,8h8m-4,0V${bottom}m-4,0h8`, stroke: COLOURS.grey, fill: 'none' }),
      label([34, (8 + bottom) / 2], millimetres(total), 0, 0, { 'text-anchor': 'end' })));
}

/**
 * @param {Floor} floor
 * @param {Content} more
 */
function floorSection(floor, more = null) {
  const kinds = grouped(floor.panels, panel => [panel.layers, { ...panel.ribs[0], line: null }]);
  return section('The floor', planFigure(floor), sectionFigure(floor),
    html('div', { class: 'pair' }, kinds.map(buildUpFigure)), more);
}
