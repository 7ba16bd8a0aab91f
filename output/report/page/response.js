// Footfall, which `check` shows too, and the rest of the report of `floorfem response`.

/** @param {FootfallPlace} place */
function footfallPlace({ at, panel, walking_frequency: pace }) {
  return `at ${pointText(at)} m on ${panel}, walking at ${fixed(pace, 2)} Hz`;
}

/** @param {Footfall} footfall */
function walkingFigure({ at_worst_point: curves, resonant, transient, limit }) {
  const x = curves.walking_frequency;
  /** @type {Series[]} */
  const series = transient ? [{ label: 'Transient', x, y: curves.transient }] : [];
  if (resonant) series.push({ label: 'Resonant', x, y: curves.resonant });
  if (limit !== null) series.push({ label: 'Limit', as: 'guide', x: extent(x), y: [limit, limit] });
  return x.length > 1 && figure('At the worst point',
    plot(series, { title: 'Walking frequency, Hz' }, { title: 'Response factor', zero: true },
      PAGE_WIDTH, 280));
}

/** @param {Footfall} footfall */
function roomTables({ rooms, crowds }) {
  const given = (/** @type {number | null} */ value) => (value === null ? '' : compact(value, 3));
  const doses = rooms.some(room => room.dose !== null);
  /** @type {(one: FeltCrowd, where: string) => Content[]} */
  const felt = (one, where) => [where, fixed(one.response_factor, 1), fixed(one.frequency, 2)];
  return [
    rooms.length > 0 && table(['<Room', 'Response factor', 'Limit', '<Worst at, m', '<Walker in',
      ...(doses ? ['VDV, m/s^1.75', 'Limit'] : [])],
    rooms.map(room => [room.name, fixed(room.response_factor, 1), given(room.limit), pointText(room.at),
      room.walker, ...(doses ? [given(room.dose), given(room.dose_limit)] : [])])),
    crowds.map(crowd => table([`<Under ${crowd.name}`, 'Response factor', 'Beat, Hz'], [
      felt(crowd, `Anywhere: a peak of ${significant(crowd.peak_acceleration, 3)} m/s²`),
      ...crowd.rooms.map(room => felt(room, room.name))]))];
}

/** @type {(data: ReportData, footfall: Footfall | null | undefined) => Content} */
function footfallSection({ floor, figures }, footfall) {
  if (!footfall) return null;
  const { resonant, transient, away_from_edges: inner, dose } = footfall;
  /** @type {(name: string, worst: FootfallPlace | null) => Content[][]} */
  const row = (name, worst) => (worst ? [[name, fixed(worst.response_factor, 1),
    worst.rms_velocity === undefined ? `${significant(worst.rms_acceleration ?? 0, 3)} m/s²`
      : `${significant(1e3 * worst.rms_velocity, 3)} mm/s`,
    fixed(worst.walking_frequency, 2), `${pointText(worst.at)}, ${worst.panel}`]] : []);
  return section('Footfall',
    figures?.footfall && figure(`Response factor under one walker, by ${footfall.guide}`,
      planMap(floor, figures.footfall, {
        field: 0, factor: 1, title: 'Response factor', peak: footfall.at,
        peakText: fixed(footfall.response_factor, 1), spaces: footfall.spaces,
      }),
      'Walker and observer stand at the same point. Each point takes its worst walking frequency.'),
    roomTables(footfall),
    table(['<Anywhere on the floor', 'Response factor', 'RMS', 'Walking, Hz', '<Worst at, m'],
      [...row('Resonant', resonant), ...row('Transient', transient), ...row('Away from free edges', inner)]),
    dose !== null && html('p', {}, `The vibration dose value is ${significant(dose, 3)} m/s^1.75.`),
    walkingFigure(footfall),
    html('details', {}, html('summary', {}, 'The modes that were summed'),
      table(['Mode', 'Frequency, Hz', 'Damping', 'Modal mass, kg'],
        grouped([...resonant?.modes ?? [], ...transient?.modes ?? []], one => one.mode).map(([one]) => [
          `${one.mode}`, fixed(one.frequency, 2), percent(one.damping, 1),
          significant(one.modal_mass, 3)]))));
}

/** @param {Hammer} hammer */
function hammerSection({ pairs, band, impulse, impulse_duration: duration }) {
  const names = pairs.map(({ force, response }) => `force at ${force.name}, response at ${response.name}`);
  return section('Hammer test', chooser('For', names, chosen => {
    const { frequency_response: model, impulse_response: history, measured } = pairs[chosen];
    /** @type {(label: string, curve: Accelerance) => Series} */
    const curve = (label, { frequency, accelerance }) =>
      ({ label, x: frequency, y: accelerance.map(value => (value > 0 ? 1e3 * value : NaN)) });
    return [
      figure(`Frequency response: ${names[chosen]}`,
        plot([curve('Model', model), ...(measured ? [curve('Measured', measured)] : [])],
          { title: 'Frequency, Hz', min: band[0], max: band[1] },
          { title: 'Accelerance, (m/s²)/kN', log: true }, PAGE_WIDTH, 320),
        measured && `Measured: ${measured.name}. FRAC, which is 1 for curves of one shape, is ` +
          `${fixed(measured.frac, 3)}.`),
      figure(`After an impulse of ${compact(impulse)} Ns in ${compact(1e3 * duration, 3)} ms`,
        plot([{ label: '', x: history.time, y: scaled(history.velocity, 1e3) }],
          { title: 'Time, s', min: 0, max: history.time[history.time.length - 1] },
          { title: 'Velocity, mm/s' }, PAGE_WIDTH))];
  }));
}

/** @type {(data: ReportData) => Pages} */
function responsePages(data) {
  const { footfall, hammer, notes } = /** @type {ResponseResult} */ (data.result);
  const used = (/** @type {FootfallRoom} */ room) => room.response_factor / (room.limit ?? 1e9);
  const worst = [...footfall.rooms].sort((a, b) => used(b) - used(a))[0] ?? footfall;
  const { response_factor: factor, limit } = worst;
  const over = limit !== null && factor > limit;
  return {
    kind: 'Footfall and frequency response',
    summary: html('div', { class: `verdict ${limit === null ? 'open' : over ? 'fails' : ''}` },
      html('strong', {}, `Response factor ${fixed(factor, 1)}`, worst.name && ` in ${worst.name}`,
        limit !== null && `, ${over ? 'over' : 'within'} the limit of ${compact(limit)}`),
      `By the ${worst.method} method of ${footfall.guide}, ${footfallPlace(worst)}. ` +
        `The first vertical mode is at ${fixed(footfall.first_frequency, 2)} Hz.`),
    sections: [footfallSection(data, footfall), hammer && hammerSection(hammer)],
    assumptions: ['The response is a sum of the modes of the plate, each with viscous damping.', ...notes],
  };
}
