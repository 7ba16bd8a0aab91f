// The report of `floorfem check`: the verdict, and each calculation under its bar.

/** The bars run to this utilisation; style.css marks 100 % on them. */
const FULL_BAR = 1.25;

/** @type {(value: number, unit: ShownUnit, digits?: number) => string} */
const inShownUnit = (value, unit, digits = 3) => significant(value / unit.shown_size, digits);

/** @param {{name: string, where: string}} check */
function checkTitle({ name, where }) {
  return where ? `${name} (${where})` : name;
}

/**
 * A check that fails never reads 100 %.
 * @param {number} used
 */
function usedText(used) {
  return used > 1 && used < 1.005 ? percent(Math.max(used, 1.001), 1) : percent(used);
}

/** @param {number} used */
function utilisationBar(used) {
  const share = Math.max(0, Math.min(1, used / FULL_BAR));
  return html('span', { class: used > 1 ? 'bar fails' : 'bar' },
    html('span', { style: `width: ${100 * share}%` }));
}

/**
 * The other model that is hardest on the floor, if it is harder than the one that judges.
 * @param {Check} check
 */
function harderModel({ beside, utilisation }) {
  const [hardest] = Object.entries(beside).sort(([, a], [, b]) => b.utilisation - a.utilisation);
  const used = hardest?.[1].utilisation ?? 0;
  return used > Math.min(utilisation + 0.005, Math.max(utilisation, 1)) ? { theory: hardest[0], used } : null;
}

/** @param {Check} check */
function harderModelText(check) {
  const other = harderModel(check);
  return other && html('span', { class: other.used > 1 ? 'muted fails' : 'muted' },
    `${other.theory}\u00a0${usedText(other.used)}`);
}

/** @param {Check} check */
function usedMark({ passes, utilisation }) {
  return html('strong', passes ? {} : { class: 'fails' }, `${passes ? '' : '✗ '}${usedText(utilisation)}`);
}

/** @param {Step[]} steps */
function stepsTable(steps) {
  return table(['<Symbol', 'Value', '<Unit', '<From'], steps.map(step => [
    formula(step.symbol), compact(step.value / step.shown_size, 4), unitText(step.shown_unit),
    formula(step.formula)]));
}

/** @param {Check} check */
function checkDetails(check) {
  const unit = check.shown_unit && `\u00a0${unitText(check.shown_unit)}`;
  const beside = Object.entries(check.beside).map(([theory, other]) =>
    html('span', other.utilisation > 1 ? { class: 'fails' } : {},
      ` By the ${theory} model: ${inShownUnit(other.demand, check, 4)}${unit}, ` +
      `${usedText(other.utilisation)}.`));
  return html('details', { class: 'check' },
    html('summary', {},
      html('span', {}, checkTitle(check)),
      html('span', { class: 'muted' }, `${inShownUnit(check.demand, check)}, ` +
        `${check.at_least ? 'at least' : 'at most'} ${inShownUnit(check.limit, check)}${unit}`),
      utilisationBar(check.utilisation),
      usedMark(check),
      html('span', {}, harderModelText(check))),
    html('div', {},
      html('p', {}, html('strong', {}, check.clause), check.combination && `; ${check.combination}`),
      stepsTable(check.steps),
      html('p', {}, `Demand ${inShownUnit(check.demand, check, 4)}${unit} by the ${check.model} ` +
        `model, limit ${inShownUnit(check.limit, check, 4)}${unit}: ${usedText(check.utilisation)}.`,
      beside),
      check.notes.map(note => remark(formula(capitalised(note))))));
}

/** @param {CheckResult} result */
function checkVerdict({ checks, governing, not_checked: unchecked, verdict }) {
  const failed = checks.filter(check => !check.passes).length;
  const lacking = unchecked.filter(isLacking);
  const headline = !governing ? 'Incomplete: nothing could be checked'
    : verdict === 'fail' ? `Fails ${failed} of ${checks.length} checks`
      : verdict === 'pass' ? `Passes the ${checks.length} checks made`
        : `Incomplete: ${checks.length} checks pass`;
  return html('div', { class: `verdict ${{ pass: '', fail: 'fails', incomplete: 'open' }[verdict]}` },
    html('strong', {}, headline),
    governing && `Governing: ${checkTitle(governing)}, at ${usedText(governing.utilisation)}. `,
    lacking.length > 0 && html('a', { href: '#lacking' },
      `Lacking: ${lacking.map(entry => entry.name).join('; ')}.`));
}

/** @param {NotChecked} entry */
function isLacking({ status }) {
  return status === 'needed' || status === 'asked';
}

/** @type {(title: string, entries: NotChecked[]) => Element | false} */
function gapSection(title, entries) {
  return entries.length > 0 && section(title, bullets(entries.map(entry =>
    [html('strong', {}, formula(entry.name)), `: ${entry.reason}`])));
}

/** @param {CheckResult} result */
function reactionSection({ reactions }) {
  const force = (/** @type {number} */ value) => significant(value / 1e3, 3);
  return reactions.length > 0 && section('Design reactions',
    remark('In kN, upward on the floor, for the whole length of a wall.'),
    table(['<Support', 'Permanent', 'Largest', '<', 'Smallest', '<'], reactions.map(one => [
      one.name, force(one.permanent), force(one.largest), one.largest_in,
      force(one.smallest), one.smallest_in])));
}

/** @type {(data: ReportData) => Pages} */
function checkPages(data) {
  const result = /** @type {CheckResult} */ (data.result);
  const highest = [...result.checks].sort((a, b) => b.utilisation - a.utilisation).slice(0, 3);
  return {
    kind: 'Design checks',
    summary: [checkVerdict(result), tiles(highest.map(check => tile(checkTitle(check),
      `${inShownUnit(check.demand, check)} ${unitText(check.shown_unit)}`,
      `${usedText(check.utilisation)}; ${check.at_least ? 'at least' : 'at most'} ` +
        `${inShownUnit(check.limit, check)} ${unitText(check.shown_unit)}`)))],
    sections: [
      result.checks.length > 0 && section('Checks',
        remark('The line across the bars is 100 %. Where another model gives more than the one that ' +
          'judges, it stands last. ', html('span', { class: 'screen-only' },
          'Open a check to follow its calculation.')),
        html('div', { class: 'screen-only' }, result.checks.map(checkDetails)),
        html('div', { class: 'print-only' },
          table(['<Check', 'Demand', 'Limit', '<Unit', '<', 'Used', ''], result.checks.map(check => [
            checkTitle(check), inShownUnit(check.demand, check),
            `${check.at_least ? '≥' : '≤'} ${inShownUnit(check.limit, check)}`,
            unitText(check.shown_unit), utilisationBar(check.utilisation), usedMark(check),
            harderModelText(check)])))),
      gapSection('Lacking', result.not_checked.filter(isLacking)),
      gapSection('Waived', result.not_checked.filter(entry => entry.status === 'waived')),
      gapSection('Not checked', result.not_checked.filter(entry => entry.status === 'aside')),
      reactionSection(result),
      footfallSection(data, result.footfall),
      // On paper the calculations take pages, so they follow all of the above.
      result.checks.length > 0 && html('div', { class: 'print-only' },
        html('h2', {}, 'Calculations'), result.checks.map(checkDetails)),
      result.calculations.length > 0 && section('Shared values', result.calculations.map(one =>
        html('details', {}, html('summary', {}, formula(one.name)), stepsTable(one.steps)))),
    ],
    masses: 'the masses of the vibration checks',
    assumptions: [
      ...result.assumptions,
      ...Object.entries(result.left_out).map(([theory, why]) => `No ${theory} model: ${why}`)],
  };
}
