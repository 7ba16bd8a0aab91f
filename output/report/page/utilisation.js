// The plan, with each panel and beam in the colour of its highest utilisation.

/** @type {[number, string, string][]} */
const USE_BANDS = [[0.5, '#cfe6f3', 'up to 50 %'], [0.8, '#7fb9dc', 'up to 80 %'],
  [1, '#f2d06b', 'up to 100 %'], [Infinity, '#e0793a', '✗ fails']];

/** @type {(floor: Floor, checks: Check[]) => Content} */
function utilisationMap(floor, checks) {
  const names = [...floor.beams, ...floor.panels].map(one => one.name).sort((a, b) => b.length - a.length);
  /** @type {Map<string, number>} */
  const used = new Map();
  const elsewhere = [];
  for (const check of checks) {
    const { where, utilisation } = check;
    const part = names.find(name => where.startsWith(name) && /^($|[:,])/.test(where.slice(name.length))) ??
      (floor.panels.length === 1 ? floor.panels[0].name : null);
    if (part !== null) used.set(part, Math.max(used.get(part) ?? 0, utilisation));
    if (check.at && (part === null || floor.panels.length === 1)) elsewhere.push(check);
  }
  const colour = (/** @type {number | undefined} */ share) =>
    USE_BANDS.find(([most]) => share !== undefined && share <= most)?.[1] ?? '#fff';
  const sheet = planSheet(floor, 420);
  const tag = labeller(sheet);
  /** @type {(at: Pair, share: number | undefined) => Content} */
  const mark = (at, share) => share !== undefined &&
    tag(at, `${share > 1 ? '✗' : ''}${fixed(100 * share, 0)}`, { 'font-weight': 700 });
  // Of several checks at one place, the highest stands for them.
  const spots = grouped(elsewhere.sort((a, b) => b.utilisation - a.utilisation),
    check => check.at?.map(value => Math.round(value * sheet.scale / 40))).slice(0, 8).map(([one]) => one);
  return figure('', [
    picture(sheet, 'Utilisation over the plan',
      floor.panels.map(panel =>
        shape(sheet, [panel.outline, ...panel.openings], { fill: colour(used.get(panel.name)) })),
      floor.panels.map(panel => panel.ribs.map(rib => shape(sheet, [ribOutline(rib)], PLAN_LOOKS.rib))),
      planFrame(sheet, floor),
      floor.beams.map(({ line, name }) => [strokes(sheet, [line], { 'stroke-width': 8 }),
        strokes(sheet, [line], { stroke: colour(used.get(name)), 'stroke-width': 6 })]),
      spots.map(({ at }, i) => at && [
        svg('circle', { cx: sheet.at(at)[0], cy: sheet.at(at)[1], r: 9, stroke: COLOURS.ink, fill: '#fff' }),
        label(sheet.at(at), 'ABCDEFGH'[i])]),
      floor.beams.map(({ line, name }) => mark(pointAlong(line), used.get(name))),
      floor.panels.length > 1 && floor.panels.map(panel => mark(insidePanel(panel), used.get(panel.name)))),
    html('div', { class: 'key' }, USE_BANDS.map(([, fill, words]) => html('span', {},
      svg('svg', { viewBox: '0 0 24 12' }, svg('rect', { width: 24, height: 12, fill })), words)))],
  ['The highest utilisation of each panel and beam, in per cent. ', spots.map((check, i) =>
    [html('strong', {}, 'ABCDEFGH'[i]), ' ', formula(check.name), `, ${usedText(check.utilisation)}. `])]);
}
