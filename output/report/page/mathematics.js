// Sets a step's formula as MathML, with its symbols and again with their values.

/**
 * @typedef {object} Expression
 * @property {number} value in SI units; NaN if a symbol in it has none
 * @property {(withValues: boolean) => Content} set
 * @property {Expression} [inner] if it is in brackets
 */

/** @type {(tag: string, ...content: Content[]) => Element} */
const mathNode = (tag, ...content) =>
  filled(document.createElementNS('http://www.w3.org/1998/Math/MathML', tag), {}, content);

/** @type {(...content: Content[]) => Element} */
const mathRow = (...content) => mathNode('mrow', content);
/** @type {(sign: string) => Element} */
const operator = sign => mathNode('mo', sign);
/** @type {(content: Content) => Element} */
const bracketed = content => mathRow(operator('('), content, operator(')'));

/** @type {Record<string, number>} */
const FORMULA_UNITS = { mm: 1e-3, kg: 1, N: 1, kN: 1e3, Hz: 1 };
const FORMULA_TOKEN =
  /\d+(?:\.\d+)?(?: (?:mm|kg|k?N|Hz)\b)?(?!\w)|[A-Za-z]+\*?(?:_[A-Za-z0-9]+(?:,[A-Za-z0-9]+)*)?(?!\w)|\S/g;

/** @param {string} symbol */
function mathSymbol(symbol) {
  const [name, ...below] = symbol.split('_');
  const lettered = (/** @type {string} */ word) => (Object.keys(GREEK).includes(word) ? GREEK[word] : word);
  const base = mathNode('mi', lettered(name));
  return below.length === 0 ? base : mathNode('msub', base, mathNode('mtext', lettered(below.join(','))));
}

/** @type {(value: number, unit: ShownUnit) => Element} */
const mathValue = (value, { shown_size: size, shown_unit: unit }) => mathRow(
  mathNode('mn', compact(value / size, 4)), unit && mathNode('mtext', `\u2009${unitText(unit)}`));

/**
 * Throws a SyntaxError for words. A product binds tighter than "/" on its left, but not on its right.
 * @type {(text: string, steps: Step[]) => Expression}
 */
function parseFormula(text, steps) {
  /** @type {string[]} */
  const tokens = text.match(FORMULA_TOKEN) ?? [];
  const take = (/** @type {string} */ token) => tokens[0] === token && tokens.shift();
  /** @type {(holds: unknown) => void} */
  const expect = holds => {
    if (!holds) throw new SyntaxError(text);
  };
  const bare = (/** @type {Expression} */ one) => one.inner ?? one;

  /** @type {(name: string) => Expression} */
  function call(name) {
    const given = [sum()];
    while (take(',')) given.push(sum());
    expect(take(')'));
    const values = given.map(one => one.value);
    if (name === 'sqrt') return { value: Math.sqrt(values[0]), set: v => mathNode('msqrt', given[0].set(v)) };
    return {
      value: (name === 'min' ? Math.min : Math.max)(...values),
      set: v => mathRow(mathNode('mi', name),
        bracketed(given.map((one, i) => [i > 0 && operator(','), one.set(v)]))),
    };
  }

  /** @type {() => Expression} */
  function atom() {
    const token = tokens.shift() ?? '';
    if (token === '(') {
      const inner = sum();
      expect(take(')'));
      return { value: inner.value, set: v => bracketed(inner.set(v)), inner };
    }
    if (/^\d/.test(token)) {
      const [digits, unit] = token.split(' ');
      const shown = { shown_size: FORMULA_UNITS[unit] ?? 1, shown_unit: unit ?? '' };
      const value = Number(digits) * shown.shown_size;
      return { value, set: () => mathValue(value, shown) };
    }
    if (['sqrt', 'min', 'max'].includes(token) && take('(')) return call(token);
    const step = steps.find(one => one.symbol === token);
    const name = token.split(/[_*]/)[0];
    expect(step || /^([A-Za-z]|EI)$/.test(name) || Object.keys(GREEK).includes(name));
    return {
      value: step?.value ?? (token === 'pi' ? Math.PI : NaN),
      set: v => (v && step ? mathValue(step.value, step) : mathSymbol(token)),
    };
  }

  /** @type {() => Expression} */
  function power() {
    const hasUnit = steps.some(step => step.symbol === tokens[0] && step.shown_unit);
    const base = atom();
    if (!take('^')) return base;
    const exponent = bare(atom());
    return {
      value: base.value ** exponent.value,
      set: v => mathNode('msup', mathRow(v && hasUnit ? bracketed(base.set(v)) : base.set(v)),
        mathRow(exponent.set(v))),
    };
  }

  /** @type {() => Expression} */
  function product() {
    let all = power();
    while (tokens.length > 0 && !'+-),'.includes(tokens[0])) {
      const [left, divides, right] = [all, take('/'), power()];
      all = divides ? {
        value: left.value / right.value,
        set: v => mathNode('mfrac', mathRow(bare(left).set(v)), mathRow(bare(right).set(v))),
      } : {
        value: left.value * right.value,
        set: v => [left.set(v), v ? operator('·') : mathNode('mtext', '\u2009'), right.set(v)],
      };
    }
    return all;
  }

  /** @type {() => Expression} */
  function sum() {
    let all = product();
    while (tokens[0] === '+' || tokens[0] === '-') {
      const [left, adds, right] = [all, tokens.shift() === '+', product()];
      all = {
        value: left.value + (adds ? right.value : -right.value),
        set: v => [left.set(v), operator(adds ? '+' : '−'), right.set(v)],
      };
    }
    return all;
  }

  const whole = sum();
  expect(tokens.length === 0);
  return whole;
}

/**
 * The formula that a step's text starts with, and the words after it.
 * @type {(text: string, steps: Step[]) => {expression: Expression, words: string} | null}
 */
function leadingFormula(text, steps) {
  const ends = [text.length, ...[...text.matchAll(/[,;:] /g)].map(stop => stop.index ?? 0).reverse()];
  for (const end of ends.filter(at => /[ ^]/.test(text.slice(0, at)))) {
    try {
      return { expression: parseFormula(text.slice(0, end), steps), words: text.slice(end + 2) };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return null;
}

/** @type {(expression: Expression, value: number) => boolean} */
const givesValue = (expression, value) => Math.abs(expression.value - value) <= 1e-6 * Math.abs(value);

/**
 * "formula = numbers = value". The numbers are shown only if they give that value.
 * @type {(expression: Expression, value: number, unit: ShownUnit) => Content}
 */
function workedOut(expression, value, unit) {
  const [symbols, numbers] = [mathRow(expression.set(false)), mathRow(expression.set(true))];
  const result = mathValue(value, unit);
  const adds = givesValue(expression, value) && numbers.textContent !== result.textContent;
  return [symbols, operator('='), adds && [numbers, operator('=')], result];
}

/**
 * In pieces, so that a long line can break before a relation.
 * @type {(...content: Content[]) => Element}
 */
function mathLine(...content) {
  const line = html('span', { class: 'equation' });
  for (const node of [...mathRow(content).childNodes]) {
    const isRelation = node.nodeName === 'mo' && '=≤≥<>'.includes(node.textContent ?? '');
    if (isRelation || !line.lastChild) line.append(filled(mathNode('math'), { displaystyle: 'true' }, []));
    line.lastChild?.appendChild(node);
  }
  return line;
}
