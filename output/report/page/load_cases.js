// One load case at a time: the deflected floor, results along the span, stress through the depth.

/**
 * The parts of the beam in which a quantity is more than rounding error.
 * @type {(along: AlongSpan, quantity: SpanQuantity, factor: number) => Series[]}
 */
const partSeries = (along, quantity, factor) => along.parts
  .map((part, look) =>
    ({ label: part.name, x: along.x, y: scaled(part[quantity], factor), look, solid: true }))
  .filter(series => largestSize(series.y) > 1e-6);

/**
 * At the section where the beam's stress is largest.
 * @type {(floor: Floor, along: AlongSpan, hand?: HandCase) => Content}
 */
function depthFigure(floor, along, hand) {
  const sizes = along.x.map((_, i) =>
    largestSize(along.parts.flatMap(part => [part.stress_top[i], part.stress_bottom[i]])));
  const at = sizes.indexOf(largestSize(sizes));
  if (!(sizes[at] > 1)) return null;
  /** @type {(theory: Theory, ends: (part: number) => Pair | undefined) => Series} */
  const profile = (theory, ends) => {
    const points = floor.strip.flatMap(({ top, height, x }, p) => {
      const stress = ends(p);
      if (!stress || along.x[at] < x[0] || along.x[at] > x[1]) return [];
      return [[0, top], [stress[0], top], [stress[1], top + height], [0, top + height], [0, NaN]];
    });
    return {
      label: capitalised(theory), look: THEORY_LOOKS[theory],
      x: points.map(point => point[0] / 1e6), y: points.map(point => 1e3 * point[1]),
    };
  };
  const series = [profile('beam', p => [along.parts[p].stress_top[at], along.parts[p].stress_bottom[at]])];
  if (hand) {
    series.push(profile('hand', p => {
      const part = hand.stresses.find(one => one.name === floor.strip[p].name);
      return part && [part.top, part.bottom];
    }));
  }
  return figure(`Stress through the depth, at x = ${fixed(along.x[at], 2)} m`,
    plot(series, { title: 'Stress along the span, MPa (tension is positive)' },
      { title: 'Depth below the top, mm', reverse: true }),
    hand && 'The hand method is taken at its largest moment.');
}

/** @type {(floor: Floor, solved: Solved, name: string) => Content} */
function spanFigures(floor, solved, name) {
  const along = solved.beam?.cases[name]?.along_span;
  const hand = solved.hand?.cases[name];
  const x = { title: 'Along the span, m', min: floor.strip[0]?.x[0], max: floor.strip[0]?.x[1] };
  const deflections = /** @type {const} */ (['beam', 'hand']).flatMap(theory => {
    const curve = theory === 'beam' ? along : hand?.along_span;
    return curve ? [{
      label: capitalised(theory), look: THEORY_LOOKS[theory], x: curve.x, y: scaled(curve.deflection, 1e3),
    }] : [];
  });
  /** @type {[string, SpanQuantity, number, string][]} */
  const quantities = [
    ['Slip against the part above', 'slip', 1e3, 'Slip, mm'],
    ['Force in one connector', 'connector_force', 1e-3, 'Force, kN'],
    ['Axial force, whole width', 'N', 1e-3, 'N, kN (tension is positive)'],
    ['Moment in each part, whole width', 'M', 1e-3, 'M, kNm (sagging is positive)'],
  ];
  return html('div', { class: 'pair' },
    deflections.length > 0 && figure('Deflection along the span',
      plot(deflections, x, { title: 'Deflection, mm', reverse: true, zero: true })),
    along && depthFigure(floor, along, hand),
    along && quantities.map(([title, quantity, factor, axis]) => {
      const series = partSeries(along, quantity, factor);
      return series.length > 0 && figure(title, plot(series, x, { title: axis, zero: true }),
        'By the beam model.');
    }));
}

/** @param {Record<string, BeamResult>} beams */
function beamFigures(beams) {
  const names = Object.keys(beams);
  const moments = names.map(name => largestSize(beams[name].M));
  /** @type {[string, 'deflection' | 'M' | 'V' | 'N', number, string][]} */
  const quantities = [
    ['Deflection', 'deflection', 1e3, 'Deflection, mm'],
    ['Moment', 'M', 1e-3, 'M, kNm (sagging is positive)'],
    ['Shear force', 'V', 1e-3, 'V, kN'], ['Axial force', 'N', 1e-3, 'N, kN (tension is positive)']];
  return chooser('Beam', names, chosen => {
    const beam = beams[names[chosen]];
    return [
      html('div', { class: 'pair' }, quantities.map(([title, quantity, factor, axis]) =>
        largestSize(beam[quantity]) > 1e-9 && figure(`${title} of ${names[chosen]}`,
          plot([{ label: names[chosen], x: beam.distance, y: scaled(beam[quantity], factor),
            look: 0, solid: true }],
          { title: 'From its start, m' },
          { title: axis, zero: true, reverse: quantity === 'deflection' })))),
      titledTable(`Reactions of ${names[chosen]}`, ['<At, m', '<On', 'Force, kN'],
        beam.reactions.map(({ at, on, force }) => [pointText(at), on, fixed(force / 1e3, 2)]))];
  }, moments.indexOf(largestSize(moments)));
}

/** @type {(solved: Solved, name: string) => Content} */
function reactionsTable(solved, name) {
  const results = [solved.beam?.cases[name], solved.plate?.cases[name]];
  const supports = new Set(results.flatMap(result => Object.keys(result?.reactions ?? {})));
  /** @type {(title: string, force: (result: CaseResult) => number | undefined) => Content[]} */
  const row = (title, force) => [title, ...results.map(result => {
    const value = result && force(result);
    return typeof value === 'number' && fixed(value / 1e3, 2);
  })];
  return supports.size > 0 && titledTable('Reactions', ['<Support', 'Beam, kN', 'Plate, kN'], [
    ...[...supports].map(support => row(support, result => result.reactions[support])),
    row('Sum of reactions', result => result.reaction), row('Sum of loads', result => result.load)]);
}

/** @type {(floor: Floor, solved: Solved) => Content} */
function loadCasesSection(floor, solved) {
  const cases = (solved.plate ?? solved.beam ?? solved.hand)?.cases ?? {};
  const names = floor.cases.map(one => one.name).filter(name => Object.keys(cases).includes(name));
  if (names.length === 0) return null;
  const sizes = names.map(name => Math.abs(cases[name].max_deflection));
  return section('Under load', chooser('Load case', names, chosen => {
    const name = names[chosen];
    const plate = solved.plate?.cases[name];
    return [
      html('h3', { class: 'print-only' }, `Case ${name}`),
      plate && solved.deflections && figure('Deflection of the plate', planMap(floor, solved.deflections, {
        field: solved.deflections.fields.findIndex(field => field.name === name), factor: 1e3,
        title: 'Deflection, mm', peak: plate.max_at,
        peakText: `${significant(1e3 * plate.max_deflection, 3)} mm`,
      })),
      spanFigures(floor, solved, name), plate?.beams && beamFigures(plate.beams),
      reactionsTable(solved, name)];
  }, sizes.indexOf(largestSize(sizes))));
}
