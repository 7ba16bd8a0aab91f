// An identification: the record, its spectrum with the fit, and the stabilisation diagram.

/** @type {(value: number, uncertainty: number) => string} */
const plusMinus = (value, uncertainty) => {
  const decimals = Math.min(4, Math.max(2, Math.ceil(-Math.log10(uncertainty))));
  return `${fixed(value, decimals)} ± ${fixed(uncertainty, decimals)}`;
};

/** @param {Identified} found */
function recordFigure({ record, record_name: name, decays }) {
  if (record.x.length === 0) return null;
  const top = extent(record.y)[1];
  /** @type {Series[]} */
  const used = decays.map((x, i) =>
    ({ label: i === 0 ? 'Used as a free decay' : '', x, y: [top, top], look: 1, solid: true }));
  return figure('The record', plot([{ label: '', ...record, solid: true }, ...used],
    { title: 'Time, s', min: 0, max: extent(record.x)[1] }, { title: name }, PAGE_WIDTH));
}

/** @param {Identified} found */
function spectrumFigures({ spectrum, spectrum_name: name, fits, coherence, modes, ...poles }) {
  if (spectrum.x.length === 0) return null;
  const axis = { title: 'Frequency, Hz', min: 0, max: extent(spectrum.x)[1] };
  const floor = 1e-5 * extent(spectrum.y)[1];
  /** @type {(label: string, curve: Curve, look: number) => Series} */
  const size = (label, { x, y }, look) =>
    ({ label, x, y: y.map(value => (value > floor ? value : NaN)), look, solid: true });
  const orders = [0, extent([0, ...poles.stable_poles.y, ...poles.other_poles.y])[1] + 1];
  /** @type {Series[]} */
  const diagram = [
    { label: 'Stable', ...poles.stable_poles, as: 'dots', look: 0 },
    { label: 'Not stable', ...poles.other_poles, as: 'dots', look: 4 }];
  for (const { frequency } of modes) {
    diagram.push({ label: '', as: 'guide', x: [frequency, frequency], y: orders });
  }
  return [
    figure(`Spectrum${name && ` of ${name}`}`,
      plot([...fits.map((fit, i) => size(i === 0 ? 'Fit' : '', fit, 1)), size('Measured', spectrum, 5)],
        axis, { title: 'Amplitude', log: true }, PAGE_WIDTH, 320),
      'The fit is drawn around each mode. It should follow the measured peak, but not its noise.'),
    orders[1] > 1 && figure('Stabilisation diagram',
      plot(diagram, axis, { title: 'Modes in the model', min: 0, max: orders[1] }, PAGE_WIDTH, 320),
      'A pole is stable if the model with one mode fewer has it too. Grey lines mark the modes that ' +
      'the fit then confirmed.'),
    coherence.x.length > 0 && figure('Coherence', plot([{ label: '', ...coherence, solid: true }],
      axis, { title: 'Coherence', min: 0, max: 1 }, PAGE_WIDTH, 200),
    'It is 1 where the force explains all of the motion.')];
}

/** @param {Identified | undefined} found */
function identifiedSection(found) {
  if (!found) return null;
  const { modes, tones } = found;
  const points = [...new Set(modes.flatMap(mode => mode.shape.map(value => value.point)))];
  return section('Identified modes',
    html('p', {}, `From ${found.data}.`),
    table(['Mode', 'Frequency, Hz', 'Damping, %'], modes.map((mode, m) => [`${m + 1}`,
      plusMinus(mode.frequency, mode.frequency_uncertainty),
      plusMinus(100 * mode.damping, 100 * mode.damping_uncertainty)])),
    modes.length > 0 && remark('± is one standard deviation, from the noise in this test alone.'),
    titledTable('Shapes, real part', ['<Point', ...modes.map((_, m) => `Mode ${m + 1}`)],
      points.map(point => [point, ...modes.map(mode => mode.shape.find(value => value.point === point))
        .map(value => value && `${fixed(value.real, 2)} ± ${fixed(value.uncertainty, 2)}`)])),
    tones.length > 0 &&
      remark(`Left out as hum or machinery: ${tones.map(tone => significant(tone)).join(', ')} Hz.`),
    recordFigure(found), spectrumFigures(found));
}

/** @type {(data: ReportData) => Pages} */
function identifyPages(data) {
  const { modes, method, notes } = /** @type {Identified & Result} */ (data.result);
  return {
    kind: 'Modes from a test',
    summary: tiles(modes.length === 0 && tile('Modes', 'None found'), modes.slice(0, 4).map((mode, m) =>
      tile(`Mode ${m + 1}`, `${significant(mode.frequency)} Hz`, `${percent(mode.damping, 2)} damping`))),
    sections: null,
    assumptions: [...notes, `Poles are found by ${method}, and refined by maximum likelihood.`,
      'The floor is taken as linear, with viscous damping.',
      'A mode that the force or the sensors miss is not listed.'],
  };
}
