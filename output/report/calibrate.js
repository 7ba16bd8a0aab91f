// The report of `floorfem calibrate`.

/**
 * As a change from the value in the model file, which needs no unit.
 * @param {FittedParameter} parameter
 */
function intervalText({ interval, start, at_bound: atBound }) {
  if (!interval || atBound) return atBound ? 'not determined: at a bound' : 'not determined';
  return interval.map(end => signedPercent(end / start - 1)).join(' to ');
}

/** @param {FittedParameter} parameter */
function fittedText({ text }) {
  return unitText(text.replace(/^[\d.]+/, digits => compact(Number(digits), 4)));
}

/** @type {(data: ReportData) => Pages} */
function calibratePages(data) {
  const result = /** @type {CalibrateResult} */ (data.result);
  return {
    kind: 'Fitted to measurements',
    summary: tiles(result.parameters.slice(0, 4).map(one => tile(one.key, fittedText(one),
      one.interval && !one.at_bound ? `fitted; ${signedPercent(one.value / one.start - 1)}`
        : intervalText(one)))),
    sections: section('The fit',
      table(['<Key', 'Fitted', 'Change', '95 % interval of the change'], result.parameters.map(one =>
        [one.key, fittedText(one), signedPercent(one.value / one.start - 1), intervalText(one)])),
      remark(capitalised(result.interval_basis)),
      titledTable(`Measured against the ${result.model} model`,
        ['<Quantity', 'Measured', 'Before', 'Error', 'After', 'Error'],
        result.observations.map(({ name, kind, measured, before, after }) => {
          const [factor, unit] = kind === 'frequency' ? [1, 'Hz'] : [1e3, 'mm'];
          return [`${name}, ${unit}`, fixed(factor * measured, 2), ...[before, after].flatMap(value =>
            [fixed(factor * value, 2), measured !== 0 && signedPercent(value / measured - 1)])];
        })),
      bullets(result.notes.map(capitalised))),
    assumptions: ['The drawings and inputs are those of the model file, before the fit.',
      'A fitted model is not a prediction of the measurements that it was fitted to.'],
  };
}
