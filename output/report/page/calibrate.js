// The report of `floorfem calibrate`.

/** @type {(parameter: FittedParameter, value: number) => string} */
const parameterNumber = (parameter, value) => compact(value / parameter.unit_size, 4);

/** @type {(parameter: FittedParameter, text: string) => string} */
const withParameterUnit = ({ unit }, text) => `${text} ${unitText(unit)}`.trim();

/** @param {FittedParameter} parameter */
function intervalText(parameter) {
  if (parameter.at_bound) return 'on a bound';
  return parameter.interval?.map(end => parameterNumber(parameter, end)).join(' to ') ??
    'not determined';
}

/**
 * A value that the measurements do not determine is no headline.
 * @param {FittedParameter} one
 */
function fittedTile(one) {
  const value = withParameterUnit(one, parameterNumber(one, one.value));
  return one.interval && !one.at_bound ? tile(one.key, value, `95 %: ${intervalText(one)}`)
    : tile(one.key, 'Unknown', `${intervalText(one)}; the fit stopped at ${value}`);
}

/** @param {CalibrateResult} result */
function observationTable({ model, observations }) {
  return titledTable(`Measured against the ${model} model`,
    ['<Quantity', 'Measured', 'Before', 'Error', 'After', 'Error', '<Paired with'],
    observations.map(({ name, kind, measured, before, after, paired_with: partner }) => {
      const [factor, unit] = kind === 'frequency' ? [1, 'Hz'] : [1e3, 'mm'];
      return [`${name}, ${unit}`, fixed(factor * measured, 3),
        ...[before, after].flatMap(value =>
          [fixed(factor * value, 3), measured !== 0 && signedPercent(value / measured - 1)]),
        partner];
    }));
}

/** @type {(data: ReportData) => Pages} */
function calibratePages(data) {
  const result = /** @type {CalibrateResult} */ (data.result);
  const keys = result.parameters.map((_, i) => `Key ${i + 1}`);
  return {
    kind: 'Fitted to measurements',
    summary: tiles(result.parameters.slice(0, 4).map(fittedTile)),
    sections: section('The fit',
      table(['', '<Key', 'Start', 'Fitted', '95 % interval', '<Unit'], result.parameters.map((one, i) =>
        [`${i + 1}`, one.key, parameterNumber(one, one.start), parameterNumber(one, one.value),
          intervalText(one), unitText(one.unit)])),
      remark(result.interval_basis),
      observationTable(result),
      bullets(result.notes),
      html('div', { class: 'pair' },
        html('div', {}, titledTable('Sensitivity, per cent for one per cent', ['<Quantity', ...keys],
          result.observations.map(one => [one.name, ...one.sensitivities.map(value => fixed(value, 3))]))),
        keys.length > 1 && html('div', {}, titledTable('Correlation of the fitted values', ['<', ...keys],
          result.correlation.map((row, i) => [keys[i], ...row.map(value => fixed(value, 3))]))))),
    assumptions: ['The drawings and inputs are those of the model file, before the fit.',
      'A fitted model is not a prediction of the measurements that it was fitted to.'],
  };
}
