// The pieces that the page is made of. Text always enters as text, never as markup.

/** The width that figures are drawn for. They scale with the page after that. */
const PAGE_WIDTH = Math.max(280, Math.min(880, document.getElementsByTagName('main')[0].clientWidth - 32));
const IS_WIDE = PAGE_WIDTH >= 640;
const HALF_WIDTH = IS_WIDE ? (PAGE_WIDTH - 20) / 2 : PAGE_WIDTH;

/** Okabe and Ito's colours, which readers with any common colour blindness tell apart. */
const COLOURS = {
  blue: '#0072b2', vermilion: '#d55e00', green: '#009e73', purple: '#cc79a7', orange: '#e69f00',
  sky: '#56b4e9', ink: '#1c2430', grey: '#8a94a0', rule: '#e3e7eb',
};

/** @typedef {Record<string, string | number>} Attributes */

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {Content} content
 */
function filled(element, attributes, content) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  if (Array.isArray(content)) content.forEach(item => filled(element, {}, item));
  else if (content) element.append(content);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Content[]} content
 */
function html(tag, attributes, ...content) {
  return filled(document.createElement(tag), attributes, content);
}

/** @type {(tag: string, attributes: Attributes, ...content: Content[]) => SVGElement} */
const svg = (tag, attributes, ...content) =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, content);

/** @type {(title: string, ...content: Content[]) => HTMLElement} */
const section = (title, ...content) =>
  html('section', { id: title.toLowerCase().replace(/\W+/g, '-') }, html('h2', {}, title), content);

/** @type {(title: string, picture: Content, caption?: Content) => HTMLElement} */
const figure = (title, picture, caption) =>
  html('figure', {}, title && html('h3', {}, title), picture,
    caption && html('figcaption', {}, caption));

/** @param {Content[]} content */
function remark(...content) {
  return html('p', { class: 'muted' }, content);
}

/** @param {Content[]} items */
function bullets(items) {
  return items.length > 0 && html('ul', {}, items.map(item => html('li', {}, item)));
}

/** @type {(label: string, value: string, detail?: Content) => HTMLElement} */
const tile = (label, value, detail) =>
  html('div', { class: 'tile' }, html('div', { class: 'muted' }, label), html('strong', {}, value),
    html('div', { class: 'muted' }, detail));

/** @param {Content[]} content */
function tiles(...content) {
  return html('div', { class: 'tiles' }, content);
}

/**
 * A column holds numbers unless its title starts with "<". One without any content is left out.
 * A row of one cell is a heading.
 * @param {string[]} columns
 * @param {Content[][]} rows
 */
function table(columns, rows) {
  if (rows.length === 0) return null;
  const used = columns.map((_, c) => c).filter(c => rows.some(row => row.length > 1 && row[c]));
  /** @type {(c: number) => Attributes} */
  const aligned = c => (columns[c].startsWith('<') ? {} : { class: 'number' });
  /** @type {(content: Content, c: number) => HTMLElement} */
  const cell = (content, c) => {
    const td = html('td', aligned(c), content);
    const letters = td.textContent?.length ?? 0;
    td.classList.toggle('long', letters > 20);
    td.classList.toggle('brief', letters <= 12);
    return td;
  };
  /** @param {Content[]} row */
  const line = row => (row.length === 1
    ? html('tr', { class: 'heading' }, html('th', { colspan: used.length }, row))
    : html('tr', {}, used.map(c => cell(row[c], c))));
  return html('div', { class: rows.length <= 12 ? 'scroll short' : 'scroll' }, html('table', {},
    html('thead', {}, html('tr', {},
      used.map(c => html('th', aligned(c), columns[c].replace(/^</, ''))))),
    html('tbody', {}, rows.map(line))));
}

/** @type {(title: string, columns: string[], rows: Content[][]) => Content} */
const titledTable = (title, columns, rows) =>
  rows.length > 0 && [html('h3', {}, title), table(columns, rows)];

/**
 * A list to choose from, and under it what `draw` gives for the choice.
 * @param {string} label
 * @param {string[]} choices
 * @param {(choice: number) => Content} draw
 */
function chooser(label, choices, draw, first = 0) {
  const shown = html('div', {}, draw(first));
  const select = html('select', {}, choices.map(choice => html('option', {}, choice)));
  select.selectedIndex = first;
  select.addEventListener('change', () => {
    shown.querySelectorAll('canvas').forEach(canvas => Chart.getChart(canvas)?.destroy());
    shown.replaceChildren();
    filled(shown, {}, draw(select.selectedIndex));
  });
  return [choices.length > 1 && html('div', { class: 'controls' },
    html('label', {}, `${label} `, select)), shown];
}
