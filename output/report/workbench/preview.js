// Shows what the server says of the text: its faults in place, the floor, the modes and the verdict.

/** @type {(id: string) => HTMLElement} */
const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(id: string, content: Content) => void} */
function showIn(id, content) {
  const place = byId(id);
  place.querySelectorAll('canvas').forEach(canvas => Chart.getChart(canvas)?.destroy());
  place.replaceChildren();
  place.classList.remove('stale');
  filled(place, {}, content);
}

/** @type {(...ids: string[]) => void} */
const markStale = (...ids) => ids.forEach(id => byId(id).classList.add('stale'));

function makeTabs() {
  const tabs = Object.entries({ floor: 'Floor', 'modes-tab': 'Modes', checks: 'Checks', results: 'Results' });
  const choose = (/** @type {string} */ chosen) => tabs.forEach(([id]) => {
    byId(id).hidden = id !== chosen;
    byId(`to-${id}`).setAttribute('aria-selected', `${id === chosen}`);
  });
  showIn('tabs', tabs.map(([id, name]) => {
    const tab = html('button', { id: `to-${id}`, type: 'button', role: 'tab' }, name);
    tab.addEventListener('click', () => choose(id));
    return tab;
  }));
  choose('floor');
}

/**
 * Gives a function that replaces the marks in the editor, and the list under it.
 * @type {(editor: Editor) => (notices: Notice[], kind: 'fault' | 'warning', file: string) => void}
 */
function noticeMarker(editor) {
  /** @type {(() => void)[]} */
  let clearers = [];
  return (notices, kind, file) => {
    clearers.forEach(clear => clear());
    clearers = [];
    showIn('faults', grouped(notices, notice => notice).map(([{ line, key, message, source }]) => {
      const isHere = line !== null && line <= editor.lastLine() + 1 && source?.split('/').pop() === file;
      const text = [key && html('strong', {}, `${key}: `), message];
      const entry = html('button', { type: 'button', class: `beside-${kind}` },
        line !== null && (isHere ? `Line ${line}: ` : `${source}:${line}: `), text);
      if (!isHere) return entry;
      const marked = editor.addLineClass(line - 1, 'background', `line-${kind}`);
      const widget = editor.addLineWidget(line - 1, html('div', { class: `beside-${kind}` }, message));
      clearers.push(() => editor.removeLineClass(marked, 'background'), () => widget.clear());
      entry.addEventListener('click', () => {
        editor.setCursor({ line: line - 1, ch: 0 });
        editor.focus();
      });
      return entry;
    }));
  };
}

/** @param {ReportData} data */
function showSolved({ floor, solved }) {
  if (!solved) return;
  const watched = /** @type {HTMLSelectElement | null} */ (document.getElementById('mode-picker'));
  showIn('headline', solveSummary(floor, solved));
  showIn('modes-tab', modesSection({ ...solved, first_vertical: watched?.selectedIndex ??
    solved.first_vertical }) ??
    remark('No finite-element model gives modes.'));
  showIn('results', [theoriesSection(solved), loadCasesSection(floor, solved)]);
}

/** @type {(floor: Floor, result: CheckResult) => void} */
function showChecked(floor, result) {
  const verdict = checkVerdict(result);
  verdict.querySelector('a')?.addEventListener('click', () => byId('to-checks').click());
  showIn('verdict', verdict);
  showIn('checks', [checksTable(worstOfEach(result.checks, check => check.id)),
    utilisationMap(floor, result.checks), gapsSection(result.not_checked),
    html('h3', {}, 'Assumed'), bullets(result.assumptions)]);
}
