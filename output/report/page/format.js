// Numbers, units and formulas as an engineer writes them.

/**
 * With a true minus sign, and never "-0".
 * @type {(value: number, decimals: number) => string}
 */
const fixed = (value, decimals) =>
  value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '').replace('-', '−');

/**
 * At least so many digits.
 * @param {number} value
 */
function significant(value, digits = 4) {
  if (value === 0) return '0';
  const scientific = value.toExponential(digits - 1);
  const exponent = Number(scientific.split('e')[1]);
  if (exponent < -5 || exponent > 8) return scientific.replace(/-/g, '−');
  return fixed(value, Math.max(0, digits - 1 - exponent));
}

/**
 * Without trailing zeros, for inputs.
 * @param {number} value
 */
function compact(value, digits = 6) {
  const text = significant(value, digits);
  return text.includes('.') ? text.replace(/\.?0*(?=e|$)/, '') : text;
}

/** @param {number} fraction */
function percent(fraction, decimals = 0) {
  return `${fixed(100 * fraction, decimals)}\u00a0%`;
}

/** @param {number} fraction */
function signedPercent(fraction) {
  return percent(fraction, 1).replace(/^(?!−)/, '+');
}

/**
 * Powers raised: "kN/m2" becomes "kN/m²".
 * @param {string} unit
 */
function unitText(unit) {
  return unit.replace(/(?<=[ms])[234]\b/g, power => '²³⁴'[Number(power) - 2]);
}

/** @param {string} text */
function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * A coordinate in metres, to a tenth of a millimetre.
 * @param {number} value
 */
function metres(value) {
  return compact(Math.round(value * 1e4) / 1e4, 8);
}

/** @param {number} value in metres */
function millimetres(value) {
  return compact(1e3 * value);
}

/** @param {Pair} point */
function pointText([x, y]) {
  return `(${metres(x)}, ${metres(y)})`;
}

/** @type {Record<string, string>} */
const GREEK = {
  alpha: 'α', beta: 'β', gamma: 'γ', delta: 'δ', Delta: 'Δ', eps: 'ε', epsilon: 'ε', zeta: 'ζ',
  eta: 'η', theta: 'θ', kappa: 'κ', lambda: 'λ', mu: 'μ', nu: 'ν', xi: 'ξ', pi: 'π', rho: 'ρ',
  sigma: 'σ', tau: 'τ', phi: 'φ', psi: 'ψ', omega: 'ω', sqrt: '√',
};

/**
 * "k_mod f_m,k / gamma_M" with subscripts, powers and Greek letters. A key of the model file, such
 * as design.long_term, stays as it is.
 * @param {string} text
 */
function formula(text) {
  const lettered = text.replace(/[A-Za-z]+/g, word =>
    Object.keys(GREEK).includes(word) ? GREEK[word] : word);
  const pieces = lettered.replace(/<=/g, '≤').replace(/>=/g, '≥')
    .split(/((?<![a-z]\.[a-z_]+)_[A-Za-z0-9]+(?:,[A-Za-z0-9]+)*|\^-?[0-9]+(?:\.[0-9]+)?)/);
  return pieces.map((piece, i) =>
    i % 2 === 0 ? piece : html(piece[0] === '_' ? 'sub' : 'sup', {}, piece.slice(1)));
}

/**
 * The lowest and the highest.
 * @type {(values: Iterable<number>) => Pair}
 */
function extent(values) {
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return [low, high];
}

/** @param {Iterable<number>} values */
function largestSize(values) {
  const [low, high] = extent(values);
  return Math.max(-low, high, 0);
}

/**
 * 1, 2 or 5 times a power of ten, and no less than `least`.
 * @param {number} least
 */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find(factor => factor * power >= least) || 10);
}

/** @param {number} radians */
function degrees(radians) {
  return compact(Math.round(radians * 18000 / Math.PI) / 100);
}
