// The report of `floorfem check`, in the order in which a checker reads it.

/** The bars run to this utilisation; style.css marks 100 % on them. */
const FULL_BAR = 1.25;

/** @param {{name: string, where: string}} check */
function checkTitle({ name, where }) {
  return where ? `${name} (${where})` : name;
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

/** @param {Check} check */
function limitText(check) {
  const unit = check.shown_unit && `\u00a0${unitText(check.shown_unit)}`;
  return `${check.at_least ? '≥' : '≤'}\u00a0${inShownUnit(check.limit, check)}${unit}`;
}

/**
 * Highest first, in each group of checks with one key.
 * @type {(checks: Check[], keyOf: (check: Check) => string) => Check[][]}
 */
const worstOfEach = (checks, keyOf) =>
  grouped(checks, keyOf).map(alike => [...alike].sort((a, b) => b.utilisation - a.utilisation));

/**
 * A row for the first of each group.
 * @param {Check[][]} groups
 */
function checksTable(groups) {
  return table(['<Check', 'Demand', '<Limit', '<', 'Used', '<'], groups.map(alike => {
    const [check] = alike;
    const failed = alike.filter(one => !one.passes).length;
    return [[formula(check.name), check.where && ` (${check.where})`],
      inShownUnit(check.demand, check), limitText(check),
      utilisationBar(check.utilisation), usedMark(check), alike.length === 1 ? harderModelText(check)
        : html('span', { class: 'muted' }, failed > 0 ? `${failed} of ${alike.length} fail`
          : `worst of ${alike.length}`)];
  }));
}

/** @type {(check: Check, shared: Step[]) => Element} */
function checkDetails(check, shared) {
  return html('details', { class: 'check' },
    html('summary', {},
      html('span', {}, checkTitle(check)),
      html('span', { class: 'muted' }, `${inShownUnit(check.demand, check)} ${limitText(check)}`),
      utilisationBar(check.utilisation), usedMark(check), html('span', {}, harderModelText(check))),
    html('div', {}, calculationOf(check, shared)));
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

/** @param {NotChecked[]} entries */
function gapsSection(entries) {
  /** @type {(id: string, title: string, own: NotChecked[]) => Content} */
  const list = (id, title, own) => own.length > 0 && [html('h3', { id }, title),
    bullets(own.map(entry => [html('strong', {}, formula(entry.name)), `: ${entry.reason}`]))];
  return section('What was not checked',
    list('lacking', 'Lacking for a verdict', entries.filter(isLacking)),
    list('waived', 'Waived in the model file', entries.filter(entry => entry.status === 'waived')),
    list('aside', 'Outside the verdict', entries.filter(entry => entry.status === 'aside')));
}

/** @param {CheckResult} result */
function reactionSection({ reactions }) {
  const force = (/** @type {number} */ value) => significant(value / 1e3, 3);
  return reactions.length > 0 && section('Design reactions',
    remark('In kN, upward on the floor, for the whole length of a wall.'),
    table(['<Support', 'Permanent', 'Largest', '<In', 'Smallest', '<In'], reactions.map(one => [
      one.name, force(one.permanent), force(one.largest), one.largest_in,
      force(one.smallest), one.smallest_in])));
}

/** @param {Content[]} content */
function appendixOf(...content) {
  const wanted = html('input', { type: 'checkbox', id: 'print-appendix' });
  wanted.addEventListener('change', () => document.body.classList.toggle('with-appendix', wanted.checked));
  return [
    html('p', { class: 'muted without-appendix' },
      'The appendix, with every check and all input, is not in this print. It is in report.html.'),
    html('div', { class: 'appendix' }, html('h1', {}, 'Appendix'),
      html('div', { class: 'controls' }, html('label', {}, wanted, ' Print the appendix too')), content)];
}

/** @type {(data: ReportData) => Pages} */
function checkPages(data) {
  const { floor, solved } = data;
  const result = /** @type {CheckResult} */ (data.result);
  const { checks, calculations } = result;
  const dynamics = calculations.find(one => one.id === 'vibration');
  const sharedBy = (/** @type {Check} */ check) =>
    (check.id.startsWith('vibration.') && dynamics ? dynamics.steps : []);
  // Of one rule's short-term, long-term and concentrated cases, the worst is worked out.
  const governing = worstOfEach(checks, check => check.id.replace(/\.(long_term|concentrated)/g, ''))
    .map(([check]) => check);
  const firstOfVibration = governing.find(check => sharedBy(check).length > 0);
  const assumptions = [...result.assumptions,
    ...Object.entries(result.left_out).map(([theory, why]) => `No ${theory} model: ${why}`)];
  return {
    kind: 'Design checks',
    summary: [checkVerdict(result), checksTable(worstOfEach(checks, check => check.id))],
    sections: null,
    whole: [
      floorSection(floor, framingTables(floor)),
      section('Materials', materialsTable(floor), strengthsTable(floor), panelsTable(floor)),
      actionsSection(floor, result),
      assumptionsSection('Assumptions', data, assumptions),
      governing.length > 0 && section('Governing checks', governing.map(check => [
        check === firstOfVibration && dynamics && html('div', { class: 'governing' },
          html('h3', {}, dynamics.name), workedSteps(dynamics.steps)),
        html('div', { class: 'governing' },
          html('h3', {}, formula(check.name), check.where && ` (${check.where})`),
          calculationOf(check, sharedBy(check)))])),
      checks.length > 0 && section('Utilisation', utilisationMap(floor, checks)),
      reactionSection(result),
      gapsSection(result.not_checked),
      appendixOf(
        checks.length > 0 && section('Every check',
          remark('The line across the bars is 100 %. Where another model gives more than the one that ' +
            'judges, it stands last. ', html('span', { class: 'screen-only' },
            'Open a check to follow its calculation.')),
          html('div', { class: 'screen-only' }, checks.map(check => checkDetails(check, sharedBy(check)))),
          html('div', { class: 'print-only' }, checksTable(checks.map(check => [check])))),
        calculations.length > 0 && section('Shared values', calculations.map(one =>
          one.id !== 'actions' &&
            html('details', {}, html('summary', {}, formula(one.name)), workedSteps(one.steps)))),
        footfallSection(data, result.footfall), inputsSection(data, true),
        solved && resultSections(floor, solved, 'the masses of the vibration checks'))],
  };
}
