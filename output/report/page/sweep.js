// The report of `floorfem sweep`: span tables, and results against the varied key.

const MOST_TABLE_ROWS = 200;
const MOST_CURVES = 7;

/** @type {(axis: SweepAxis, values: SweepValues) => string} */
const valueLabel = (axis, values) =>
  axis.labels[axis.values.indexOf(values[axis.key])] ?? `${values[axis.key]}`;

/** @type {(axes: SweepAxis[], values: SweepValues) => string} */
const variantLabel = (axes, values) =>
  axes.map(axis => `${axis.key} = ${valueLabel(axis, values)}`).join(', ');

/** @type {(axis: SweepAxis, rows: SweepRow[]) => number[]} */
const axisValues = (axis, rows) => rows.map(row => Number(row.values[axis.key]) / axis.unit_size);

/** @type {(axis: SweepAxis) => Axis} */
const sweepAxis = ({ key, unit }) => ({ title: unit ? `${key}, ${unitText(unit)}` : key });

/**
 * The checks that come nearest their limits, against the key along the plot.
 * @type {(axis: SweepAxis, rows: SweepRow[]) => Content}
 */
function utilisationFigure(axis, rows) {
  const x = axisValues(axis, rows);
  const governing = new Set(rows.map(row => row.governing));
  const curves = [...new Set(rows.flatMap(row => Object.keys(row.checks ?? {})))]
    .map(id => ({ label: id, x, y: rows.map(row => 100 * (row.checks?.[id] ?? NaN)) }))
    .map(curve => ({ ...curve, peak: largestSize(curve.y.filter(Number.isFinite)) }))
    .sort((a, b) => Number(governing.has(b.label)) - Number(governing.has(a.label)) || b.peak - a.peak);
  if (curves.length === 0) return null;
  const peak = largestSize(curves.map(curve => curve.peak));
  return figure(`Utilisation against ${axis.key}`,
    plot([...curves.slice(0, MOST_CURVES), { label: '', as: 'guide', x: extent(x), y: [100, 100] }],
      sweepAxis(axis), { title: 'Utilisation, %', min: 0, max: peak > 200 ? 200 : undefined },
      PAGE_WIDTH, 380),
    ['A variant passes where every check is below the grey line.', curves.length > MOST_CURVES &&
      ` The ${MOST_CURVES} of ${curves.length} checks that govern or come nearest are drawn.`]);
}

/**
 * Of a sweep without checks: each model's first frequency and largest deflections.
 * @type {(floor: Floor, axis: SweepAxis, rows: SweepRow[]) => Content}
 */
function sweptResultFigures(floor, axis, rows) {
  const x = axisValues(axis, rows);
  /** @type {(title: string, name: string, factor: number, y: string) => Content} */
  const one = (title, name, factor, y) => {
    /** @type {Series[]} */
    const series = THEORIES.map(theory => ({
      label: capitalised(theory), look: THEORY_LOOKS[theory], as: x.length < 30 ? 'both' : 'line', x,
      y: rows.map(row => factor * (row.results?.[`${theory}.${name}`] ?? NaN)),
    }));
    const found = series.filter(curve => curve.y.some(Number.isFinite));
    return found.length > 0 && figure(title, plot(found, sweepAxis(axis), { title: y }));
  };
  return html('div', { class: 'pair' }, one('First vertical mode', 'frequency', 1, 'Frequency, Hz'),
    floor.cases.map(({ name }) =>
      one(`Largest deflection, ${name}`, `cases.${name}.max_deflection`, 1e3, 'Deflection, mm')));
}

/** @type {(floor: Floor, result: SweepResult) => Content} */
function sweepCurves(floor, { vary, rows, checked }) {
  const numeric = vary.filter(axis => axis.values.every(value => typeof value === 'number'));
  const along = numeric.find(axis => axis.key === 'span') ??
    [...numeric].sort((a, b) => b.values.length - a.values.length)[0];
  if (!along || rows.length < 2) return null;
  const others = vary.filter(axis => axis !== along);
  const groups = grouped(rows, row => others.map(axis => row.values[axis.key]));
  const names = groups.map(group => variantLabel(others, group[0].values));
  return section('Curves', chooser('For', names, chosen => {
    const sorted = [...groups[chosen]].sort((a, b) => +a.values[along.key] - +b.values[along.key]);
    return [others.length > 0 && html('p', { class: 'print-only' }, `For ${names[chosen]}`),
      checked ? utilisationFigure(along, sorted) : sweptResultFigures(floor, along, sorted)];
  }));
}

/** @param {SweepResult} result */
function spanTable({ vary, spans }) {
  const others = vary.filter(axis => axis.key !== 'span');
  return spans.length > 0 && section('Span table', table(
    [...others.map(axis => `<${axis.key}`), 'Longest span, m', '<Limited by', '<Passes, m'],
    spans.map(one => [
      ...others.map(axis => valueLabel(axis, one.values)),
      one.longest === null ? 'none passes' : metres(one.longest),
      one.longest !== null && (one.limited_by ?? 'the end of the range'),
      one.intervals.map(({ from, to }) => `${metres(from)} to ${metres(to)}`).join('; ')])));
}

/** @param {SweepResult} result */
function variantsTable({ vary, rows }) {
  // The checks add masses of their own, so their frequency is not that of the models.
  const sources = rows.some(row => row.results?.['check.frequency']) ? ['check'] : THEORIES;
  /** @type {(row: SweepRow, source: string) => Content} */
  const frequency = (row, source) => {
    const value = row.results?.[`${source}.frequency`];
    return typeof value === 'number' && fixed(value, 2);
  };
  const listed = [
    table(['Variant', ...vary.map(axis => axis.key),
      ...sources.map(source => (source === 'check' ? 'Frequency checked, Hz' : `${capitalised(source)}, Hz`)),
      '<Outcome', 'Used', '<Governing, or why not'],
    rows.slice(0, MOST_TABLE_ROWS).map(row => [
      `${row.variant}`, ...vary.map(axis => valueLabel(axis, row.values)),
      ...sources.map(source => frequency(row, source)),
      row.status !== 'done' && html('span', row.status === 'pass' ? {} : { class: 'fails' }, row.status),
      typeof row.utilisation === 'number' && usedText(row.utilisation), row.reason ?? row.governing])),
    rows.length > MOST_TABLE_ROWS &&
      remark(`The first ${MOST_TABLE_ROWS} are listed here; result.json has them all.`)];
  return section('Variants', rows.length <= 30 ? listed
    : [html('details', { class: 'screen-only' }, html('summary', {}, 'List'), listed),
      html('p', { class: 'print-only' }, 'Every variant is in result.json.')]);
}

/** @type {(data: ReportData) => Pages} */
function sweepPages(data) {
  const result = /** @type {SweepResult} */ (data.result);
  const { rows, spans, vary, shard } = result;
  /** @param {string} status */
  const counted = status => `${rows.filter(row => row.status === status).length}`;
  const [shortest, longest] = extent(spans.flatMap(one => one.longest ?? []));
  const unchecked = [...new Set(rows.flatMap(row => row.not_checked ?? []))];
  const open = spans.some(one => one.longest === longest && !one.limited_by);
  return {
    kind: 'Parameter sweep',
    summary: [
      tiles(
        spans.length > 0 && (shortest > longest ? tile('Longest passing span', 'none')
          : tile('Longest passing span',
            `${shortest < longest ? `${metres(shortest)} to ` : ''}${metres(longest)} m`,
            open ? 'the range ended there' : spans.length === 1 && `limited by ${spans[0].limited_by}`)),
        tile('Variants', `${rows.length}`, shard && `shard ${shard.index} of ${shard.count}`),
        result.checked && tile('Pass the checks made', counted('pass'), `${counted('fail')} fail`),
        counted('error') !== '0' && tile('Could not be computed', counted('error'))),
      bullets(vary.map(({ key, labels }) => `${key}: ${labels.length <= 6 ? labels.join(', ')
        : `${labels.length} values from ${labels[0]} to ${labels[labels.length - 1]}`}`)),
      unchecked.length > 0 && remark(`Not checked, in some or all variants: ${unchecked.join(', ')}.`)],
    sections: [spanTable(result), sweepCurves(data.floor, result), variantsTable(result)],
    assumptions: ['The drawings and inputs are those of the model file, before any key is varied.'],
  };
}
