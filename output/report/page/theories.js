// The three models beside each other, and what each of them assumes.

/** @param {TextTable} text */
function sideBySideTable({ columns, rows }) {
  return table(columns.map(title => (title === '' ? '<' : title)),
    rows.map(row => row.map((cell, c) => (c === 0 ? cell : cell.replace('-', '−')))));
}

/** @param {HandResult} hand */
function gammaMethod(hand) {
  if (hand.composite_action === undefined) return null;
  /** @param {number} EI */
  const stiffness = EI => `${significant(EI / 1e6)} MNm²`;
  return [
    titledTable('The gamma method', ['<Part', 'γ', 'Centroid below the neutral axis, mm'],
      hand.parts.map(part => [part.name, fixed(part.gamma, 4), fixed(1e3 * part.a, 1)])),
    hand.parts.some(({ gamma }) => gamma < 0 || gamma > 1 + 1e-9) &&
      remark('In the extended method, γ of a part near the neutral axis may lie outside 0 to 1.'),
    html('p', {}, formula(`(EI)_ef = ${stiffness(hand.EI_ef)}`),
      ` for the whole width and a length of ${metres(hand.span)} m, between ${stiffness(hand.EI_0)} ` +
      `with no interaction and ${stiffness(hand.EI_full)} with full: ` +
      `${percent(hand.composite_action)} composite action.`)];
}

/** @type {(solved: Solved, masses?: string) => Content} */
function theoriesSection(solved, masses = 'the added masses; a load is not a mass') {
  return section('Results by each model',
    remark('These are short-term, and without load factors. The modes are undamped, and carry the ' +
      `structure and ${masses}.`),
    sideBySideTable(solved.side_by_side),
    bullets([
      ...Object.entries(solved.left_out).map(([theory, why]) => `${capitalised(theory)} left out: ${why}`),
      ...solved.notes.map(capitalised)]),
    solved.stresses.rows.length > 0 && html('details', {},
      html('summary', {}, 'Largest stresses, slip and connector force'),
      sideBySideTable(solved.stresses),
      solved.stress_basis && remark(solved.stress_basis)),
    solved.hand && gammaMethod(solved.hand));
}

/** @type {(floor: Floor, solved: Solved) => string[]} */
function modelAssumptions(floor, { hand, beam, plate }) {
  /** @param {ElementResult} model */
  const mesh = model => `${model.dofs} freedoms, mesh size ${compact(model.mesh_size, 3)} m.`;
  const hasConnectors = floor.panels.some(panel => [...panel.layers, ...panel.ribs].some(
    ({ connection }) => typeof connection?.k_ser === 'number' && connection.k_ser > 0));
  return [
    hand && 'Hand: the gamma method of EN 1995-1-1 Annex B, with the whole width acting.',
    beam && `Beam: finite elements of layered ${floor.euler ? 'Euler-Bernoulli' : 'Timoshenko'} ` +
      `beams that may slip on each other, with the whole width acting; ${mesh(beam)}`,
    plate && 'Plate: nine-node Mindlin plate elements with membrane action, and any ribs as ' +
      `eccentric beams; ${mesh(plate)}`,
    hasConnectors && (beam || plate) && `Connectors are ${floor.nonlinear ? '' : 'linear '}springs, ` +
      (floor.smeared ? 'smeared along their rows.' : 'each in its own place.'),
    floor.nonlinear && 'In the load cases of beam and plate, connectors follow their curves and supports ' +
      'may let go. Each case shows what it changes on top of self-weight.',
    `${floor.nonlinear ? 'All else is' : 'The results by each model are'} linear elastic, with mean ` +
      'stiffnesses, uncracked concrete and small deflections.',
  ].flatMap(text => text || []);
}

/** @type {(floor: Floor, solved: Solved, masses?: string) => Content} */
const resultSections = (floor, solved, masses) =>
  [theoriesSection(solved, masses), loadCasesSection(floor, solved), modesSection(solved)];

const AXES = 'x and y lie in the plan, and z is up. Loads and deflections are positive downward.';

/** @type {(title: string, data: ReportData, own: string[]) => Content} */
const assumptionsSection = (title, { floor, solved, result, file }, own) => section(title,
  html('p', {}, `Computed by floorfem ${result.version} from ${file}.`),
  bullets([...own.map(text => (text.startsWith(file) || /^\S*[/.]\w/.test(text) ? text : capitalised(text))),
    ...(solved ? modelAssumptions(floor, solved) : []), ...(floor ? [AXES] : [])]));
