// The report of `floorfem compare`: measured against predicted.

/** @type {Record<string, string>} */
const PAIRED_BY = { order: 'order', mac: 'shape', given: 'the file' };

/** @param {number | null | undefined} error */
function errorText(error) {
  return typeof error === 'number' ? signedPercent(error) : '';
}

/**
 * Each model's predictions against what was measured, with the line on which they are equal.
 * @type {(pairs: [Theory, {measured: number, predicted: number}[]][], factor: number,
 *   unit: string) => Element}
 */
function agreementPlot(pairs, factor, unit) {
  /** @type {Series[]} */
  const series = pairs.filter(([, values]) => values.length > 0).map(([theory, values]) => ({
    label: capitalised(theory), look: THEORY_LOOKS[theory], as: 'points',
    x: values.map(one => factor * one.measured), y: values.map(one => factor * one.predicted),
  }));
  const ends = scaled(extent([0, ...series.flatMap(one => [...one.x, ...one.y])]), 1.05);
  return plot([...series, { label: '', as: 'guide', x: ends, y: ends }],
    { title: `Measured, ${unit}`, min: ends[0], max: ends[1] },
    { title: `Predicted, ${unit}`, min: ends[0], max: ends[1] }, HALF_WIDTH, 320);
}

/** @type {(result: CompareResult, models: [Theory, TheoryComparison][]) => Content} */
function frequencyTable({ measured }, models) {
  const finest = models[models.length - 1][1];
  return titledTable('Frequencies',
    ['<Mode', 'Measured, Hz', 'Damping',
      ...models.flatMap(([theory]) => [`${capitalised(theory)}, Hz`, 'Error']),
      'MAC', '<Paired with'],
    measured.modes.map(({ name, frequency, damping }) => {
      /** @param {TheoryComparison} model */
      const pairIn = model => model.modes.find(pair => pair.measured_mode === name);
      const best = pairIn(finest);
      return [name, fixed(frequency, 3), damping !== null && percent(damping, 2),
        ...models.map(([, model]) => pairIn(model))
          .flatMap(pair => [pair && fixed(pair.predicted, 2), errorText(pair?.error)]),
        typeof best?.mac === 'number' && fixed(best.mac, 2),
        best ? [`${best.mode}`, best.description && `: ${best.description}`,
          html('span', { class: 'muted' }, `, by\u00a0${PAIRED_BY[best.paired_by]}`)] : 'no partner'];
    }));
}

/** @type {(result: CompareResult, models: [Theory, TheoryComparison][]) => Content} */
function deflectionTable({ measured }, models) {
  /** @type {(label: string, value: number, pairs: (Compared | undefined)[]) => Content[]} */
  const row = (label, value, pairs) => [label, significant(1e3 * value, 3),
    ...pairs.flatMap(pair => [pair && significant(1e3 * pair.predicted, 3), errorText(pair?.error)])];
  return titledTable('Deflections',
    ['<Gauge', 'Measured, mm', ...models.flatMap(([theory]) => [`${capitalised(theory)}, mm`, 'Error'])],
    grouped(measured.deflections, one => one.case).flatMap(gauges => {
      const name = gauges[0].case;
      const means = models.map(([, model]) => model.means.find(mean => mean.case === name));
      const mean = means.find(Boolean);
      return [[`Case ${name}`],
        ...gauges.map(({ gauge, deflection }) => row(gauge, deflection, models.map(([, model]) =>
          model.deflections.find(one =>
            one.case === name && one.gauge === gauge && one.measured === deflection)))),
        ...(mean && gauges.length > 1 ? [row('Mean', mean.measured, means)] : [])];
    }));
}

/** @type {(result: CompareResult, theory: Theory, model: TheoryComparison) => Content} */
function macMatrix({ measured }, theory, { mac, frequencies, modes }) {
  if (!mac?.some(row => row.length > 0)) return null;
  const rows = mac.map((row, m) => row.length > 0 && html('tr', {},
    html('th', {}, `${measured.modes[m].name},\u00a0${fixed(measured.modes[m].frequency, 1)}\u00a0Hz`),
    row.map((value, p) => {
      const paired = modes.some(pair =>
        pair.measured_mode === measured.modes[m].name && pair.mode === p + 1);
      const fill = colourAt([[255, 255, 255], ...SEQUENTIAL.slice(1)], value);
      return html('td', {
        class: paired ? 'number paired' : 'number',
        style: `background: rgb(${fill}); color: ${value > 0.58 ? '#fff' : 'inherit'}`,
      }, fixed(value, 2));
    })));
  return [
    html('h3', {}, `MAC: measured shapes against those of the ${theory}`),
    html('div', { class: 'scroll short' }, html('table', { class: 'matrix' },
      html('thead', {}, html('tr', {}, html('th', {}, 'Mode', html('div', { class: 'muted' }, 'Hz')),
        frequencies.map((frequency, p) => html('th', { class: 'number' }, `${p + 1}`,
          html('div', { class: 'muted' }, fixed(frequency, 1)))))),
      html('tbody', {}, rows))),
    remark('1 is the same shape, 0 an unrelated one. The pairs are framed.')];
}

/**
 * Shows at a glance a test whose origin, axes or unit are not the model's.
 * @type {(floor: Floor, result: CompareResult) => Content}
 */
function measuredPointsFigure(floor, { measured: { points } }) {
  if (points.length === 0) return null;
  const sheet = planSheet(floor, 300);
  const tag = labeller(sheet);
  return figure('Measured points', picture(sheet, 'The measured points on the plan',
    planFrame(sheet, floor),
    points.map(({ x, y }) => {
      const [cx, cy] = sheet.at([x, y]);
      return svg('circle', { cx, cy, r: 3.5, fill: COLOURS.vermilion });
    }),
    points.length <= 16 && points.map(({ name, x, y }) => !name.startsWith('(') && tag([x, y], name))));
}

/** @type {(theory: Theory, model: TheoryComparison) => Content} */
function compareSummary(theory, { modes, means }) {
  const worst = [...modes].sort((a, b) => Math.abs(b.error ?? 0) - Math.abs(a.error ?? 0))[0];
  /** @type {(label: string, pair: Compared, factor: number, unit: string) => Content} */
  const errorTile = (label, { measured, predicted, error }, factor, unit) =>
    tile(label, errorText(error) || '–', `${theory} ${significant(factor * predicted, 3)}\u00a0${unit}, ` +
      `measured ${significant(factor * measured, 3)}\u00a0${unit}`);
  /** @param {ModePair} pair */
  const named = pair => pair.measured_mode.replace(/^(?=\d)/, 'mode ');
  return tiles(
    modes[0] && errorTile(`Frequency, ${named(modes[0])}`, modes[0], 1, 'Hz'),
    worst !== modes[0] && errorTile(`Furthest off: ${named(worst)}`, worst, 1, 'Hz'),
    means.slice(0, 2).map(mean => errorTile(`Mean deflection, ${mean.case}`, mean, 1e3, 'mm')));
}

/** @type {(data: ReportData) => Pages} */
function comparePages(data) {
  const result = /** @type {CompareResult} */ (data.result);
  const models = THEORIES.flatMap(theory => {
    const model = result.comparison[theory];
    return model ? [/** @type {[Theory, TheoryComparison]} */ ([theory, model])] : [];
  });
  const [theory, finest] = models[models.length - 1];
  return {
    kind: 'Measured against predicted',
    summary: compareSummary(theory, finest),
    sections: section('Comparison',
      bullets(result.notes),
      html('div', { class: 'pair' },
        finest.modes.length > 0 && figure('Frequencies',
          agreementPlot(models.map(([name, model]) => [name, model.modes]), 1, 'Hz')),
        finest.deflections.length > 0 && figure('Deflections',
          agreementPlot(models.map(([name, model]) => [name, model.deflections]), 1e3, 'mm'))),
      remark('On the grey line the two agree. An error is (predicted − measured) / measured.'),
      frequencyTable(result, models), macMatrix(result, theory, finest),
      deflectionTable(result, models), measuredPointsFigure(data.floor, result),
      titledTable('The stiffness that the measurements imply',
        ['<From', 'EI, MNm²', 'Composite action'], result.implied.map(one => [
          one.from, significant(one.EI / 1e6),
          one.composite_action !== null && percent(one.composite_action)])),
      result.implied.length > 0 && remark('This is the stiffness with which the hand method gives ' +
        'the measurement. It takes in shear deformation and any give in the supports.')),
    assumptions: [`The measurements are from ${result.files.join(', ')}.`],
  };
}
