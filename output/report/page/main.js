// Lays out the page: the answer first, then the floor and its inputs, then the detail.

/** @type {Record<string, (data: ReportData) => Pages>} */
const COMMAND_PAGES = {
  solve: solvePages, check: checkPages, compare: comparePages, sweep: sweepPages,
  response: responsePages, calibrate: calibratePages, push: pushPages, creep: creepPages,
  identify: identifyPages,
};

/**
 * A design report has every field, so that the empty ones can be filled in by hand.
 * @param {ReportData} data
 */
function titleBlock({ project, result }) {
  const fields = Object.entries(project ?? {}).filter(([, text]) => text || result.command === 'check');
  return fields.length > 0 && html('dl', { class: 'title-block' },
    fields.map(([name, text]) => html('div', {}, html('dt', {}, name), html('dd', {}, text))));
}

/** @param {ReportData} data */
function pageContent(data) {
  const { floor, solved, result } = data;
  const pages = COMMAND_PAGES[result.command](data);
  const usualOrder = () => {
    const results = solved && resultSections(floor, solved);
    const described = floor && [floorSection(floor), inputsSection(data)];
    const own = [pages.sections, identifiedSection(data.figures?.identified)];
    return [result.command === 'solve' ? [described, results, own] : [own, described, results],
      assumptionsSection('Version and assumptions', data, pages.assumptions ?? [])];
  };
  const body = html('div', {}, pages.whole ?? usualOrder());
  const links = [...body.querySelectorAll('section')].map(part =>
    html('a', { href: `#${part.id}` }, part.querySelector('h2')?.textContent));
  return [
    html('header', {}, html('div', { class: 'kind' }, pages.kind),
      html('h1', {}, result.title || data.file),
      html('div', { class: 'muted' }, `${data.file} · floorfem ${result.version}`,
        data.computed_on && ` · computed on ${data.computed_on}`), titleBlock(data)),
    pages.summary,
    result.warnings.length > 0 &&
      html('div', { class: 'warnings' }, html('strong', {}, 'Warnings'), bullets(result.warnings)),
    html('nav', {}, links),
    body];
}

/** On paper nothing can be opened, so everything is. */
function openDetailsForPrint() {
  /** @type {Element[]} */
  let opened = [];
  addEventListener('beforeprint', () => {
    opened = [...document.querySelectorAll('details:not([open])')];
    opened.forEach(details => details.setAttribute('open', ''));
  });
  addEventListener('afterprint', () => opened.forEach(details => details.removeAttribute('open')));
}

function showReport() {
  /** @type {ReportData} */
  const data = JSON.parse(document.getElementById('data')?.textContent ?? '');
  document.title = data.result.title || data.file;
  document.body.classList.toggle('wide', IS_WIDE);
  const footer = [data.project?.Project, data.project?.Number, data.file, `floorfem ${data.result.version}`]
    .filter(Boolean).join(' · ');
  document.documentElement.style.setProperty('--footer', `"${CSS.escape(footer)}"`);
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
  filled(document.getElementsByTagName('main')[0], {}, pageContent(data));
  openDetailsForPrint();
}

showReport();
