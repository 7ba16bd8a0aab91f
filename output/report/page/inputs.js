// The inputs as they were understood: every default filled in, in one set of units.

/** @type {(stiffness: Stiffness, size: number, unit?: string) => string} */
const stiffnessText = (stiffness, size, unit = '') =>
  (typeof stiffness === 'number' ? `${compact(stiffness / size, 4)} ${unit}`.trim() : stiffness ?? '');

/** @param {Line[]} lines */
function linesText(lines) {
  const runs = lines.reduce((joined, [from, to]) => {
    const last = joined[joined.length - 1];
    if (last && pointText(last[1]) === pointText(from)) last[1] = to;
    else joined.push([from, to]);
    return joined;
  }, /** @type {Line[]} */ ([]));
  return runs.map(([from, to]) => `${pointText(from)} to ${pointText(to)}`).join('; ');
}

/** @param {Connection} connection */
function connectionText({ name, k_ser: k, spacing, zones, positions, continuous, row_spacing: rows, gap }) {
  const gapText = gap > 0 ? `; gap ${millimetres(gap)} mm` : '';
  if (k === 'rigid' || k === 0) return (k === 0 ? 'none' : 'rigid') + gapText;
  const spacings = zones.map(zone =>
    `${millimetres(zone.spacing)} mm from ${metres(zone.along[0])} to ${metres(zone.along[1])} m`);
  if (spacing > 0) spacings.push(`${millimetres(spacing)} mm${zones.length ? ' elsewhere' : ''}`);
  const where = continuous ? '/m, unbroken'
    : positions.length > 0 ? `, at ${positions.map(metres).join(', ')} m` : `, every ${spacings.join(', ')}`;
  return `${name}, ${stiffnessText(k, 1e6, 'kN/mm')}${where}` +
    (rows > 0 ? `; rows ${millimetres(rows)} mm apart` : '') + gapText;
}

/** @param {Rib[]} ribs */
function ribPlaces(ribs) {
  for (const [along, across] of [[0, 1], [1, 0]]) {
    const ends = (/** @type {Rib} */ rib) => rib.line.map(end => metres(end[along])).join(' to ');
    if (ribs.every(rib => rib.line[0][across] === rib.line[1][across] && ends(rib) === ends(ribs[0]))) {
      return `${'xy'[across]} = ${ribs.map(rib => metres(rib.line[0][across])).join(', ')}; ` +
        `${'xy'[along]} ${ends(ribs[0])}`;
    }
  }
  return ribs.map(rib => linesText([rib.line])).join('; ');
}

/** @param {Floor} floor */
function materialsIn(floor) {
  const members = [...floor.panels.flatMap(panel => panel.ribs), ...floor.beams];
  const used = [...floor.panels.flatMap(panel => [...panel.layers, ...panel.flange]),
    ...members.flatMap(member => member.section.pieces)].map(one => one.material);
  return grouped(used, material => material).map(([one]) => one);
}

/** @param {Floor} floor */
function materialsTable(floor) {
  return table(
    ['<Material', '<Class', 'E, MPa', 'E₉₀, MPa', 'G, MPa', 'Rolling G, MPa', 'ν', 'Density, kg/m³'],
    materialsIn(floor).map(one => [
      one.name, one.class, compact(one.E / 1e6, 5), !one.isotropic && compact(one.E90 / 1e6, 5),
      compact(one.G / 1e6, 5), !one.isotropic && compact(one.G_rolling / 1e6, 5), compact(one.nu),
      compact(one.density, 4)]));
}

/** @type {(title: string, layer: Layer, place: number) => Content[]} */
const layerRow = (title, layer, place) => [
  layer.floating ? `${title}, floating` : title, layer.material.name, millimetres(layer.thickness),
  !layer.material.isotropic && `${degrees(layer.angle)}°`,
  layer.connection ? connectionText(layer.connection) : place > 0 && 'glued'];

/** @param {SupportingBeam} beam */
function carriedText({ posts, rests_on: others, ends, connection }) {
  const endText = (/** @type {Stiffness} */ end) =>
    (end === 0 ? 'pinned' : end === 'rigid' ? 'continuous' : stiffnessText(end, 1e3, 'kNm/rad'));
  return [...posts.map(post => `post at ${pointText(post)}`), ...others,
    ends.some(end => end !== 0) && `ends ${ends.map(endText).join(' and ')}`,
    connection.k_ser !== 0 && `connectors: ${connectionText(connection)}`].filter(Boolean).join('; ');
}

/** @param {Floor} floor */
function panelsTable(floor) {
  /** @param {Panel} panel */
  const factors = panel => [
    panel.shear_factor !== null && `shear factor ${compact(panel.shear_factor)}`,
    panel.ceiling > 0 && `ceiling ${compact(panel.ceiling)} kg/m²`,
    panel.twist_factor !== 1 && `twist factor ${compact(panel.twist_factor)}`,
    panel.in_plane_shear_factor !== 1 && `in-plane shear factor ${compact(panel.in_plane_shear_factor)}`,
  ].filter(Boolean);
  const alike = grouped(floor.panels, panel => [panel.layers, panel.ribs, panel.flange, factors(panel)]);
  return titledTable('Panels',
    ['<Part', '<Material', 'Size, mm', 'Grain', '<Connection to the part above', '<Where, m'],
    alike.flatMap(panels => [
      [[`${namesText(panels)}, ${compact(panels.reduce((sum, panel) => sum + panel.area, 0), 4)} m²`,
        ...factors(panels[0])].join('; ')],
      ...panels[0].layers.map((layer, i) => layerRow(`layer ${i + 1}`, layer, i)),
      ...ribKinds(panels[0]).map(ribs => [
        ribs.length === 1 ? '1 rib' : `${ribs.length} ribs`, ribs[0].material.name,
        sizeText(ribs[0]), '', connectionText(ribs[0].connection), ribPlaces(ribs)]),
      ...panels[0].flange.map((layer, i) => layerRow('lower flange', layer, i)),
    ]));
}

const JOINT_COLUMNS = ['Vertical, kN/mm/m', 'Rotational, kNm/rad/m', 'Along, kN/mm/m', 'Across, kN/mm/m'];

/** @type {(joint: Joint) => string[]} */
const jointStiffnesses = joint => [stiffnessText(joint.vertical, 1e6), stiffnessText(joint.rotational, 1e3),
  stiffnessText(joint.shear, 1e6), stiffnessText(joint.axial, 1e6)];

/** @param {Floor} floor */
function supportTables(floor) {
  /** @param {Support} one */
  const where = one => (one.group ? `mesh group ${one.group}` : one.lines.length
    ? linesText(one.lines) + (one.bearing > 0 ? `, bearing ${millimetres(one.bearing)} mm` : '')
    : `${one.points.map(pointText)}, bearing ${millimetres(one.bearing)} mm`);
  return [
    titledTable('Supports',
      ['<Tag', '<Name', '<Type', '<Where, m', 'Vertical', 'Rotational', 'Horizontal'],
      floor.supports.map((one, i) => {
        const per = one.lines.length ? '/m' : '';
        return [`S${i + 1}`, one.name, one.type, where(one),
          stiffnessText(one.vertical, 1e6, `kN/mm${per}`),
          stiffnessText(one.rotational, 1e3, `kNm/rad${per}`),
          stiffnessText(one.horizontal, 1e6, `kN/mm${per}`)];
      })),
    titledTable('Supporting beams',
      ['<Tag', '<Name', '<Where, m', '<Rests on', 'Size, mm', 'EI, MNm²', 'GA, MN', 'Mass, kg/m'],
      floor.beams.map((beam, i) => [
        `B${i + 1}`, beam.name, linesText([beam.line]), carriedText(beam),
        beam.height > 0 && sizeText(beam),
        compact(beam.EI / 1e6, 4), typeof beam.GA === 'number' ? compact(beam.GA / 1e6, 4) : beam.GA,
        compact(beam.mass, 4)])),
    titledTable('Joints', ['<Between', ...JOINT_COLUMNS],
      floor.joints.map(joint => [joint.between.join(' and '), ...jointStiffnesses(joint)])),
  ];
}

/** @type {(floor: Floor, patch: Patch) => string} */
function patchPlace(floor, { at, footprint, lines, box, panel }) {
  if (at) return pointText(at) + (footprint ? `, on a ${millimetres(footprint)} mm square` : '');
  if (lines) return linesText(lines);
  const within = box && /** @type {const} */ (['x', 'y']).map(axis =>
    `${axis} ${metres(Math.max(box[axis][0], floor.box[axis][0]))} to ` +
    metres(Math.min(box[axis][1], floor.box[axis][1]))).join(', ');
  return [panel !== undefined && floor.panels[panel].name, within].filter(Boolean).join(', ') ||
    'the whole floor';
}

/** @param {Floor} floor */
function loadTables(floor) {
  const patches = taggedPatches(floor);
  return [
    titledTable('Loads', ['<Tag', '<Case', 'Value', '<Where, m', 'In all, kN'],
      floor.cases.flatMap(({ name, own_weight: weight, strains }) => [
        ...(weight === null ? []
          : [['', name, `g = ${compact(floor.gravity)} m/s²`, 'the structure', fixed(weight / 1e3, 2)]]),
        ...patches.filter(one => !one.isMass && one.name === name).map(({ tag, patch }) => [
          tag, name, intensityText(patch, false), patchPlace(floor, patch), fixed(patch.total / 1e3, 2)]),
        ...strains.map(({ panel, layer, rib, along, across }) => [
          '', name, `${compact(1e3 * along, 4)} mm/m along, ${compact(1e3 * across, 4)} across`,
          `${floor.panels[panel].name}: ${rib < 0 ? `layer ${layer + 1}` : `rib ${rib + 1}`}`]),
      ])),
    titledTable('Added masses, for the modes only', ['<Tag', 'Value', '<Where, m', 'In all, kg'],
      patches.filter(one => one.isMass).map(({ tag, patch }) =>
        [tag, intensityText(patch, true), patchPlace(floor, patch), fixed(patch.total, 0)])),
  ];
}

/**
 * `rest` leaves out what the main part of a design report has.
 * @param {ReportData} data
 */
function inputsSection({ floor, toml, file }, rest = false) {
  return section('Inputs as understood',
    !rest && [materialsTable(floor), panelsTable(floor)], supportTables(floor), !rest && loadTables(floor),
    floor.probes.length > 0 && [html('h3', {}, 'Probes'),
      html('p', {}, `${floor.probes.map(one => `${one.name} ${pointText(one.at)}`).join('; ')} m`)],
    html('details', {},
      html('summary', {}, `${file} as it was run, with any --set applied`), html('pre', {}, toml)));
}
