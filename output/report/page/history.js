// The reports of `floorfem push` and `floorfem creep`.

const SECONDS_IN_A_DAY = 86400;

/** @type {(readings: Reading[], key: 'deflection' | 'slip', at: (one: Reading) => number) => number[][]} */
function readingPoints(readings, key, at) {
  const read = readings.filter(one => one[key] !== null);
  return [read.map(at), read.map(one => 1e3 * (one[key] ?? 0))];
}

/** @type {(data: ReportData) => Pages} */
function pushPages(data) {
  const { steps, end, peak, gamma, measured, summary, assumptions } = /** @type {PushResult} */ (data.result);
  // A case whose forces add up to nothing has no load to plot against.
  const byLoad = peak.load !== 0;
  const loads = steps.map(step => (byLoad ? step.load / 1e3 : step.factor));
  const top = byLoad ? peak.load / 1e3 : peak.factor;
  /** @type {(key: 'deflection' | 'slip', title: string, more: Series[]) => Content} */
  const curve = (key, title, more) => {
    const [y, x] = readingPoints(measured, key, one => (one.load ?? 0) / 1e3);
    /** @type {Series[]} */
    const series = [{ label: 'Model', x: steps.map(step => 1e3 * (step[key] - steps[0][key])), y: loads }];
    series.push(...more);
    if (x.length > 0) series.push({ label: 'Measured', as: 'points', x, y });
    return figure(`Load against ${key}`,
      plot(series, { title, zero: true }, { title: byLoad ? 'Load, kN' : 'Factor', zero: true }, PAGE_WIDTH,
        320), 'Both count from the floor under its own weight.');
  };
  /** @type {(label: string, unit: number | null) => Series[]} */
  const line = (label, unit) =>
    (unit === null ? [] : [{ label, x: [0, 1e3 * unit * peak.factor], y: [0, top] }]);
  return {
    kind: 'Load to failure',
    summary: [html('p', {}, summary), tiles(
      tile('Highest load', `${significant(peak.load / 1e3)} kN`,
        `${significant(peak.factor)} times the case`),
      tile('Last deflection', `${significant(1e3 * end.deflection, 3)} mm`),
      tile('Ends by', capitalised(end.kind), end.part))],
    sections: section('Curves',
      curve('deflection', 'Deflection, mm',
        [...line('Gamma method, K_ser', gamma.k_ser), ...line('Gamma method, K_u', gamma.k_u)]),
      end.slip > 0 && curve('slip', 'Largest slip, mm', [])),
    assumptions,
  };
}

/** @type {(data: ReportData) => Pages} */
function creepPages(data) {
  const result = /** @type {CreepResult} */ (data.result);
  const youngest = 0.1 * SECONDS_IN_A_DAY; // the axis is logarithmic
  const steps = result.steps.filter(step => step.age >= youngest);
  const x = steps.map(step => step.age / SECONDS_IN_A_DAY);
  const ages = { title: 'Age, days', log: true };
  /** @type {Series[]} */
  const deflections = [{ label: 'Step by step', x, y: steps.map(step => 1e3 * step.deflection) }];
  if (result.end.hand_deflection !== null) {
    const y = steps.map(step => 1e3 * (step.hand_deflection ?? 0));
    deflections.push({ label: 'Gamma method, effective moduli', x, y });
  }
  const [when, read] = readingPoints(result.measured, 'deflection',
    one => (result.age_at_loading + (one.time ?? 0)) / SECONDS_IN_A_DAY);
  if (read.length > 0) deflections.push({ label: 'Measured', as: 'points', x: when, y: read });
  /** @type {[keyof CreptPart, string, string, number][]} */
  const quantities = [['tension', 'Tension', 'MPa', 1e6], ['compression', 'Compression', 'MPa', 1e6],
    ['connector_force', 'Connector force', 'kN', 1e3], ['slip', 'Slip', 'mm', 1e-3]];
  const figures = quantities.map(([key, name, unit, size]) => {
    const worst = result.worst.filter(one => one.quantity === key);
    const series = worst.map(({ part }) =>
      ({ label: part, x, y: steps.map(step => step.parts[result.parts.indexOf(part)][key] / size) }));
    return series.length > 0 && figure(`Largest ${name.toLowerCase()}`,
      plot(series, ages, { title: `${name}, ${unit}`, zero: true }, PAGE_WIDTH, 260),
      worst.map(one => `In ${one.part} it is worst at ${compact(one.age / SECONDS_IN_A_DAY, 3)} days, ` +
        `with ${significant(one.value / size, 3)} ${unit}.`).join(' '));
  });
  return {
    kind: 'Creep and shrinkage',
    summary: html('p', {}, result.summary),
    sections: section('In time',
      bullets(result.stages.map(({ name, age }) => `At ${compact(age / SECONDS_IN_A_DAY)} days, ${name}.`)),
      figure('Largest deflection',
        plot(deflections, ages, { title: 'Deflection, mm', zero: true, reverse: true }, PAGE_WIDTH, 320)),
      figures),
    assumptions: result.assumptions,
  };
}
