// What a checker needs of the input, in short: the framing, the strengths, and the actions.

/** @type {(items: {name: string}[]) => string} */
const namesText = items => (items.length > 4 ? `${items[0].name} and ${items.length - 1} more`
  : items.map(one => one.name).join(', '));

/** @param {Floor} floor */
function framingTables({ supports, beams, joints }) {
  /** @type {(one: Support) => string} */
  const held = one => [one.type, one.bearing > 0 && `bearing ${compact(1e3 * one.bearing, 4)} mm`,
    typeof one.vertical === 'number' &&
      stiffnessText(one.vertical, 1e6, one.lines.length ? 'kN/mm/m' : 'kN/mm'),
    typeof one.rotational === 'number' && one.rotational > 0 &&
      stiffnessText(one.rotational, 1e3, one.lines.length ? 'kNm/rad/m' :
        'kNm/rad')].filter(Boolean).join(', ');
  return [
    table(['<Supports', '<Kind', '<How'], grouped(supports, one => [one.lines.length > 0, held(one)])
      .map(alike => [namesText(alike), alike[0].lines.length ? 'line' : 'point', held(alike[0])])),
    table(['<Beams', '<Material', 'Size, mm', 'Longest, m', 'EI, MNm²'],
      grouped(beams, beam => [beam.section, beam.EI]).map(alike => [
        namesText(alike), alike[0].section.pieces[0]?.material.name, alike[0].height > 0 &&
          sizeText(alike[0]),
        compact(largestSize(alike.map(beam => lengthOf(beam.line))), 4), compact(alike[0].EI / 1e6, 4)])),
    table(['<Joints', ...JOINT_COLUMNS], grouped(joints, jointStiffnesses).map(alike =>
      [`${alike.length}`, ...jointStiffnesses(alike[0])]))];
}

/** @param {Floor} floor */
function strengthsTable(floor) {
  const materials = materialsIn(floor);
  const symbols = Object.keys(materials[0]?.strengths ?? {});
  const rows = materials.map(({ name, strengths }) =>
    [name, ...symbols.map(symbol => strengths[symbol] !== null &&
      compact((strengths[symbol] ?? 0) / 1e6, 4))]);
  const made = table(['<Characteristic strengths, MPa', ...symbols], rows);
  made?.querySelectorAll('th.number').forEach(head => {
    const symbol = head.textContent ?? '';
    head.replaceChildren();
    filled(head, {}, formula(symbol));
  });
  return made;
}

/** @type {(floor: Floor, result: CheckResult) => Content} */
function actionsSection(floor, { calculations }) {
  const steps = calculations.find(one => one.id === 'actions')?.steps ?? [];
  const given = steps.filter(step => /^[A-Za-z]_k$/.test(step.symbol));
  return section('Actions and combinations',
    loadTables(floor), html('h3', {}, 'Combinations'), workedSteps(given),
    table(['<Combination', '<Averaged over the floor'],
      steps.filter(step => !given.includes(step)).map(step => {
      const found = leadingFormula(step.formula, given);
      return [step.symbol, found ? mathLine(workedOut(found.expression, step.value, step))
        : [`${inShownUnit(step.value, step)} ${unitText(step.shown_unit)}; `, formula(step.formula)]];
    })),
    remark('In the checks, each load acts where it stands, and variable loads only where they do harm.'));
}
