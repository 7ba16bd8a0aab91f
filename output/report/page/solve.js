// The report of `floorfem solve`.

/** @type {(floor: Floor, solved: Solved) => Content} */
function solveSummary(floor, solved) {
  const theory = solved.plate ? 'plate' : solved.beam ? 'beam' : 'hand';
  const hand = theory === 'hand' ? undefined : solved.hand;
  const first = solved[theory]?.modes[theory === 'hand' ? 0 : solved.first_vertical ?? -1];
  const cases = Object.entries(solved[theory]?.cases ?? {})
    .sort(([, a], [, b]) => Math.abs(b.max_deflection) - Math.abs(a.max_deflection));
  /** @param {{max_deflection: number}} result */
  const deflection = result => `${significant(1e3 * result.max_deflection, 3)} mm`;
  const area = floor.panels.reduce((sum, panel) => sum + panel.area, 0);
  return tiles(
    first && tile('First vertical mode', `${fixed(first.frequency, 2)} Hz`,
      [theory, hand && `; hand ${fixed(hand.modes[0].frequency, 2)} Hz`]),
    cases.slice(0, 2).map(([name, result]) => tile(`Deflection, ${name}`, deflection(result),
      [theory, hand?.cases[name] && `; hand ${deflection(hand.cases[name])}`])),
    tile('Total mass', `${fixed(floor.mass, 0)} kg`, `${significant(floor.mass / area, 3)} kg/m²`));
}

/** @param {SolveResult} result */
function convergenceSection({ convergence }) {
  if (!convergence || Object.keys(convergence).length === 0) return null;
  return section('Mesh convergence', Object.entries(convergence).map(([theory, { dofs, values }]) =>
    titledTable(capitalised(theory),
      ['<Freedoms', ...dofs.map(String), 'Extrapolated', 'Error of the first'],
      values.map(one => {
        /** @param {number} value */
        const shown = value => (one.unit === 'Hz' ? fixed(value, 3) : fixed(1e3 * value, 4));
        return [`${one.name}, ${one.unit === 'Hz' ? 'Hz' : 'mm'}`, ...one.values.map(shown),
          shown(one.extrapolated), (one.settles ? '' : 'at least ') + percent(Math.abs(one.error), 2)];
      }))));
}

/** @type {(floor: Floor, result: SolveResult) => Content} */
function explanationSection({ cases }, { explain }) {
  /** @type {(text: string, change?: number | null) => Content} */
  const withChange = (text, change) => [text,
    typeof change === 'number' && html('div', { class: 'muted' }, signedPercent(change))];
  return explain && section('From hand method to plate',
    table(['<Step', '<Adds', 'First mode, Hz', ...cases.map(({ name }) => `${name}, mm`)],
      explain.steps.map(step => [step.name, step.left_out ? `left out: ${step.left_out}` : step.meaning,
        typeof step.frequency === 'number' && withChange(fixed(step.frequency, 2), step.frequency_change),
        ...cases.map(({ name }) => step.cases?.[name]).map(one =>
          one && withChange(significant(1e3 * one.max_deflection, 3), one.change))])),
    remark('Deflections are the largest; each change is against the step above.'),
    bullets(explain.cautions.map(capitalised)));
}

/** @param {SolveResult} result */
function scatterSection({ scatter }) {
  if (!scatter) return null;
  /** @type {(label: string, band: Band, factor: number) => Content[]} */
  const row = (label, { nominal, p05, median, p95, influences: [most] }, factor) => [label,
    ...[nominal, p05, median, p95].map(value => significant(factor * value, 3)),
    most && `${most.key}, ${percent(most.share)}`];
  return section('Scatter',
    html('p', {}, `${scatter.samples} samples, with these coefficients of variation: ` +
      `${scatter.inputs.map(({ key, cov }) => `${key} ${percent(cov, 1)}`).join('; ')}.`),
    table(['<', 'Nominal', '5 %', 'Median', '95 %', '<Most of the variance'], THEORIES.flatMap(theory => {
      const bands = scatter[theory];
      return !bands ? [] : [[capitalised(theory)],
        ...(bands.frequency ? [row('First vertical mode, Hz', bands.frequency, 1)] : []),
        ...Object.entries(bands.cases).map(([name, band]) => row(`Deflection, ${name}, mm`, band, 1e3))];
    })));
}

/** @type {(data: ReportData) => Pages} */
const solvePages = ({ floor, solved, result }) => ({
  kind: 'Deflections and modes',
  summary: solved && solveSummary(floor, solved),
  sections: [explanationSection(floor, result), scatterSection(result), convergenceSection(result)],
});
