// The workbench: after each pause in typing the text is read, then solved, then checked.

const TYPING_PAUSE = 300;

/** @type {(editor: Editor, file: string) => void} */
function followEdits(editor, file) {
  const mark = noticeMarker(editor);
  let edits = 0;
  const update = async (/** @type {number} */ edit) => {
    const text = editor.getValue();
    /** @type {Notice[]} */
    const warnings = [];
    /** @type {<T>(path: string) => Promise<T | null>} Null if it failed, or the text has moved on. */
    const step = async path => {
      /** @type {any} */
      const reply = await ask(path, { text });
      if (edit !== edits) return null;
      // Only another window on this file can have stopped it.
      if (reply.cancelled) return step(path);
      warnings.push(...(reply.result ?? reply).warning_details ?? []);
      mark(reply.faults ?? warnings, reply.faults ? 'fault' : 'warning', file);
      if (!reply.faults) return reply;
      showIn('verdict', html('div', { class: 'verdict fails' },
        html('strong', {}, 'No verdict'), reply.faults[0].message));
      return null;
    };
    /** @type {Described | null} */
    const described = await step('/describe');
    if (!described) return;
    showIn('floor', floorSection(described.floor));
    /** @type {ReportData | null} */
    const solved = await step('/solve');
    if (!solved) return;
    showSolved(solved);
    if (!described.result.is_designed) {
      showIn('verdict', null);
      showIn('checks', remark('Add a [design] table, with the category of use, to get a verdict.'));
      return;
    }
    /** @type {CheckResult | null} */
    const checked = await step('/check');
    if (checked) showChecked(described.floor, checked);
  };
  editor.on('changes', () => {
    const edit = ++edits;
    markStale('headline', 'verdict', 'floor', 'modes-tab', 'checks', 'results');
    setTimeout(() => edit === edits && update(edit), TYPING_PAUSE);
  });
  update(edits);
}

/** @type {(editor: Editor, file: string) => Promise<void>} */
async function downloadReport(editor, file) {
  const button = /** @type {HTMLButtonElement} */ (byId('download'));
  button.disabled = true;
  /** @type {{html: string} & Refusal} */
  const reply = await ask('/report', { text: editor.getValue() });
  button.disabled = false;
  if (reply.faults) {
    byId('faults').prepend(html('button', { type: 'button', class: 'beside-fault' },
      `No report: ${reply.faults[0].message}`));
    return;
  }
  const href = URL.createObjectURL(new Blob([reply.html], { type: 'text/html' }));
  html('a', { href, download: `${file.replace(/\.toml$/, '')}-report.html` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @type {(editor: Editor, file: string, starters: Starter[]) => void} */
function offerStarters(editor, file, starters) {
  const picker = /** @type {HTMLSelectElement} */ (byId('starter'));
  const begin = (/** @type {Starter} */ { text }) =>
    replaceText(editor, text.replace('THIS_FILE', () => file));
  filled(picker, {}, starters.map(({ kind, summary }) =>
    html('option', { value: kind }, capitalised(summary))));
  picker.addEventListener('change', () => {
    begin(starters[picker.selectedIndex - 1]);
    picker.selectedIndex = 0;
    editor.focus();
  });
  if (editor.getValue() === '') begin(starters[0]);
}

async function openWorkbench() {
  /** @type {FileState & Refusal} */
  const file = await ask('/file');
  /** @type {Starter[] & Refusal} */
  const starters = await ask('/starters');
  const fault = file.faults ?? starters.faults;
  if (fault) return showIn('state', fault[0].message);
  document.title = `${file.name} · floorfem`;
  showIn('name', file.name);
  document.body.classList.toggle('wide', IS_WIDE);
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
  makeTabs();

  /** @type {Schema} */
  let schema = {};
  const complete = () => editor.showHint({ hint: () => suggestionsAt(editor, schema),
    completeSingle: false });
  const editor = CodeMirror(byId('editor'), {
    value: file.text, mode: 'toml', lineNumbers: true, lineWrapping: true, autofocus: true,
    screenReaderLabel: 'The model file',
      extraKeys: { 'Ctrl-Space': complete, Tab: false, 'Shift-Tab': false },
  });
  editor.on('inputRead', (_, { origin, text }) => origin === '+input' &&
    /[A-Za-z"[]$/.test(text[0]) && complete());
  offerStarters(editor, file.name, starters);
  const { save } = keepInStep(editor, file);
  addEventListener('keydown', event => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  });
  byId('download').addEventListener('click', () => downloadReport(editor, file.name));
  followEdits(editor, file.name);
  schema = await ask('/schema');
}

openWorkbench();
