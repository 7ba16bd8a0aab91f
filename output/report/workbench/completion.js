// Suggests the tables, keys and words that the schema knows at the cursor.

/** @type {(schema: Schema, path: string[]) => Schema} */
const schemaAt = (schema, path) => path.reduce((outer, name) => {
  const own = Object.entries(outer.properties ?? {}).find(([key]) => key === name)?.[1];
  const inner = own ?? (outer.additionalProperties || {});
  return inner.items ?? inner;
}, schema);

/** @type {(dotted: string) => string[]} */
const keyParts = dotted => (dotted.match(/"[^"]*"|[^.\s]+/g) ?? []);

/**
 * The last heading before the cursor, and the keys of the inline tables that are open there.
 * @param {string} before
 */
function pathAtCursor(before) {
  const heading = [...before.matchAll(/^\s*\[\[?([A-Za-z][^\]\n,]*)\]/gm)].pop();
  const plain = before.slice(heading?.index ?? 0).replace(/"[^"\n]*"|'[^'\n]*'|#.*/g, '');
  /** @type {string[]} */
  const open = [];
  let key = '';
  for (const [token, named] of plain.matchAll(/([\w.-]+)\s*=|[{}]/g)) {
    if (named) key = named;
    else if (token === '{') open.push(key);
    else key = open.pop() ?? '';
  }
  return [heading?.[1] ?? '', ...open].flatMap(keyParts);
}

/** @type {(schema: Schema, prefix?: string) => [string, boolean][]} */
const headingsIn = (schema, prefix = '') => Object.entries(schema.properties ?? {}).flatMap(([name, inner]) =>
  (inner.items || inner.properties ? [
    /** @type {[string, boolean]} */ ([prefix + name, Boolean(inner.items)]),
    ...headingsIn(inner.items ?? inner, `${prefix}${name}.`)] : []));

/** @type {(editor: Editor, schema: Schema) => Suggestions} */
function suggestionsAt(editor, schema) {
  const to = editor.getCursor();
  const line = editor.getLine(to.line).slice(0, to.ch);
  const table = schemaAt(schema, pathAtCursor(editor.getRange({ line: 0, ch: 0 }, to)));
  /** @type {(typed: string, offered: string[][], closing?: RegExp) => Suggestions} */
  const offer = (typed, offered, closing = /^/) => ({
    from: { line: to.line, ch: to.ch - typed.length },
    to: { line: to.line, ch: to.ch + (editor.getLine(to.line).slice(to.ch).match(closing)?.[0].length ?? 0) },
    list: offered.filter(([text]) => text !== typed &&
        text.replace(/^["[]+/, '').toLowerCase().startsWith(typed.replace(/^["[]+/, '').toLowerCase()))
      .map(([text, meaning]) =>
        ({ text, render: row => filled(row, {}, [text, meaning && html('span', {}, meaning)]) })),
  });
  if (line.replace(/"[^"]*"/g, '').includes('#')) return offer('', []);
  const heading = line.match(/^\[\[?[A-Za-z_.]*$/);
  if (heading) {
    return offer(heading[0], headingsIn(schema).map(([name, many]) => [many ? `[[${name}]]` : `[${name}]`]),
      /^\]*/);
  }
  const value = line.match(/([\w.]+)\s*=\s*("?[\w/.-]*)$/);
  if (value) {
    const words = schemaAt(table, keyParts(value[1])).examples ?? [];
    return offer(value[2], words.map(word => [JSON.stringify(word)]), /^[\w/.-]*"?/);
  }
  const key = line.match(/(?:^|[{,])\s*([A-Za-z]\w*|)$/);
  const isInList = /\[[^{}\]]*$/.test(line) || line.split('"').length % 2 === 0;
  if (!key || isInList) return offer('', []);
  return offer(key[1], Object.entries(table.properties ?? {}).map(([name, inner]) =>
    [`${name} = `, inner.description ?? '']), /^\w*(\s*=\s*)?/);
}
