// One check as a checker follows it: what goes in, each formula with its numbers, and the criterion.

/**
 * By the start of a check's id: its demand, and its limit in the symbols of its steps. A formula
 * that does not give the check's own value is not shown.
 * @type {[RegExp, string, string[]][]}
 */
const CRITERIA = [
  [/deflection\.instantaneous/, 'w_inst', ['w_lim']], [/deflection\.final/, 'w_fin', ['w_lim']],
  [/deflection\.final/, 'w_qp + w_rest', []], [/deflection\.final/, 'w_inst + w_creep', []],
  [/deflection\.final/, 'w_qp + w_rest + w_cs', []],
  [/\.bending/, 'M_d', ['k_mod M_k / gamma_M']], [/\.shear/, 'V_Ed', ['k_mod V_k / gamma_M']],
  [/^joint/, 'F_Ed', ['k_mod R_k / gamma_M']],
  [/^clt\.bending/, 'sigma_m,d', ['k_h k_sys f_m,d']], [/^clt\.shear/, 'tau_d', ['k_cr f_v,d']],
  [/^clt\.rolling/, 'tau_r,d', ['f_r,d']], [/^(beam|fire)\.bending/, 'sigma_m,d', ['k_h f_m,d']],
  [/^(beam|fire)\.shear/, 'tau_d', ['k_cr f_v,d']],
  [/^(timber|beam|fire)\.shear/, 'tau / k_cr', ['f_v,d']],
  [/^concrete\.compression/, 'sigma_c,d', ['f_cd']],
  [/^vibration\.frequency/, 'f_1', []], [/^vibration\.stiffness/, 'w_1kN', []],
  [/^vibration\.velocity/, 'v', []], [/^vibration\.span/, 'L', ['L_v']],
  [/^(slab|concrete)\.(bending|hogging|sagging|concentrated)/, 'M_Ed', []],
  [/^(slab|concrete)\.shear/, 'V_Ed', []], [/^(deck|steel)\.bending/, 'sigma_Ed', []],
  [/^(deck|steel)\.shear/, 'tau_Ed', []],
];

/** @type {(value: number, unit: ShownUnit, digits?: number) => string} */
const inShownUnit = (value, unit, digits = 3) => significant(value / unit.shown_size, digits);

/**
 * A check that fails never reads 100 %.
 * @param {number} used
 */
function usedText(used) {
  return used > 1 && used < 1.005 ? percent(Math.max(used, 1.001), 1) : percent(used);
}

/** @param {Check} check */
function criterionLine(check) {
  const { steps, demand, limit } = check;
  const isDeclared = steps.some(step => step.symbol === 'M_k' || step.symbol === 'V_k');
  const named = CRITERIA.filter(([id, , texts]) =>
    id.test(check.id) && isDeclared === /\b[MV]_k\b/.test(texts.join()));
  const stepOf = (/** @type {number} */ value) =>
    steps.filter(step => step.value === value && step.shown_unit === check.shown_unit).pop()?.symbol;
  const demands = named.map(([, text]) => parseFormula(text, steps));
  const acting = demands.find(one => givesValue(one, demand)) ??
    (stepOf(demand) ? null : demands.find((one, i) => isNaN(one.value) && !named[i][1].includes(' ')));
  const allowed = named.flatMap(([, , texts]) => texts.map(text => parseFormula(text, steps)))
    .find(one => givesValue(one, limit));
  /** @type {(known: Expression | null | undefined, value: number, symbol?: string) => Content} */
  const side = (known, value, symbol) => (known ? workedOut(known, value, check)
    : [symbol && symbol !== 'sum' && [mathSymbol(symbol), operator('=')], mathValue(value, check)]);
  const holds = check.at_least ? '≥<' : '≤>';
  return html('p', { class: 'criterion' },
    mathLine(side(acting, demand, stepOf(demand)), operator(holds[check.passes ? 0 : 1]),
      side(allowed, limit, check.shown_unit ? stepOf(limit) : undefined)),
    html('strong', check.passes ? {} : { class: 'fails' },
      `${usedText(check.utilisation)}, ${check.passes ? 'passes' : 'fails'}`));
}

/**
 * `shared` are other steps that the formulas may use.
 * @type {(steps: Step[], shared?: Step[]) => Content}
 */
function workedSteps(steps, shared = []) {
  const known = [...steps, ...shared];
  const parsed = steps.map(step => ({ step, found: leadingFormula(step.formula, known) }));
  // Some steps tell which formula they go into, as in "sigma = 6 M_Ed / (b h^2)".
  /** @type {(step: Step) => Content} */
  const goesInto = ({ formula: text }) => {
    const [, symbol, rest] = text.match(/^(\S+) = (.*)/) ?? [];
    const found = rest && leadingFormula(rest, known);
    return found && !found.words && html('p', { class: 'worked' }, mathLine(mathSymbol(symbol),
      operator('='), mathRow(found.expression.set(false)),
      !isNaN(found.expression.value) && [operator('='), mathRow(found.expression.set(true))]));
  };
  return [
    html('div', { class: 'given' }, parsed.map(({ step, found }) => !found && html('div', {},
      mathLine(mathSymbol(step.symbol), operator('='), mathValue(step.value, step)), ' ',
      !goesInto(step) && html('span', { class: 'muted' }, formula(step.formula))))),
    parsed.map(({ step, found }) => found && html('p', { class: 'worked' },
      mathLine(step.symbol !== 'sum' && [mathSymbol(step.symbol), operator('=')],
        workedOut(found.expression, step.value, step)),
      found.words && html('span', { class: 'muted' }, formula(found.words)))),
    steps.map(goesInto)];
}

/** @type {(check: Check, shared: Step[]) => Content} */
function calculationOf(check, shared) {
  const beside = Object.entries(check.beside).filter(([theory]) => theory !== check.model)
    .map(([theory, other]) => html('span', other.utilisation > 1 ? { class: 'fails' } : {},
      ` By the ${theory} model: ${inShownUnit(other.demand, check)} ${unitText(check.shown_unit)}`.trimEnd(),
      `, ${usedText(other.utilisation)}.`));
  const place = check.at && `, at (${check.at.map(value => fixed(value, 2)).join(', ')}) m`;
  return [
    remark(html('strong', {}, check.clause), check.combination && `; ${check.combination}`,
      `. By the ${check.model} model`, place, '.', beside),
    workedSteps(check.steps, shared), criterionLine(check),
    check.notes.map(note => remark(formula(capitalised(note))))];
}
