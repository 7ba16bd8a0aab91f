// Talks to the server, and keeps the editor and the file on disk in step.

/**
 * Posts if there is a body. A server that is gone counts as a fault.
 * @template T
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<T & Refusal>}
 */
async function ask(path, body) {
  const headers = { 'X-Token': new URLSearchParams(location.search).get('token') ?? '' };
  let message = 'floorfem serve has stopped. Copy any edits before you start it again.';
  try {
    const reply = await fetch(path, body ? { method: 'POST', headers, body: JSON.stringify(body) } :
      { headers });
    if (reply.headers.get('Content-Type') === 'application/json') return await reply.json();
    message = reply.status === 413 ? 'The model is too large.' : await reply.text();
  } catch {
    // The message stands.
  }
  return /** @type {any} */ ({ faults: [{ code: 'server', message, source: null, line: null, key: null }] });
}

/**
 * As one edit, which can be undone.
 * @type {(editor: Editor, text: string) => void}
 */
function replaceText(editor, text) {
  const [cursor, { top }] = [editor.getCursor(), editor.getScrollInfo()];
  editor.replaceRange(text, { line: 0, ch: 0 }, { line: editor.lastLine() + 1, ch: 0 });
  editor.setCursor(cursor);
  editor.scrollTo(null, top);
}

/** @type {(editor: Editor, first: FileState) => {save: () => Promise<void>}} */
function keepInStep(editor, first) {
  let [saved, onDisk] = [first, first];
  let saves = 0;
  let isSaving = false;
  let trouble = '';
  const isEdited = () => editor.getValue() !== saved.text;
  const showState = () => {
    byId('conflict').hidden = onDisk.stamp === saved.stamp || !isEdited();
    /** @type {HTMLButtonElement} */ (byId('save')).disabled = !isEdited() && onDisk.stamp !== '';
    byId('state').textContent = trouble ||
      (onDisk.stamp === '' ? 'not on disk yet' : isEdited() ? 'edited' : 'saved');
    byId('state').classList.toggle('fails', trouble !== '');
  };
  const takeAsSaved = (/** @type {FileState} */ file) => {
    saved = onDisk = file;
  };
  const load = () => {
    saved = onDisk;
    replaceText(editor, saved.text);
    showState();
  };
  const look = async () => {
    const before = saves;
    const found = await /** @type {Promise<FileState & Refusal>} */ (ask('/file'));
    if (isSaving || before !== saves) return;
    if (found.faults) trouble = found.faults[0].message;
    else onDisk = found;
    // A file that has gone is no reason to empty the editor.
    if (onDisk.stamp === '') saved = { ...saved, stamp: '' };
    if (onDisk.stamp !== saved.stamp && (!isEdited() || editor.getValue() === onDisk.text)) load();
    showState();
  };
  const save = async (over = saved) => {
    const text = editor.getValue();
    isSaving = true;
    const reply = await /** @type {Promise<FileState & Refusal>} */ (ask('/save',
      { text, stamp: over.stamp }));
    isSaving = false;
    ++saves;
    trouble = reply.faults?.[0].message ?? '';
    if (reply.stamp) takeAsSaved({ name: first.name, text, stamp: reply.stamp });
    await look();
  };
  const watch = () => look().then(() => setTimeout(watch, 1000));

  editor.on('changes', showState);
  byId('save').addEventListener('click', () => save());
  byId('keep-mine').addEventListener('click', () => save(onDisk));
  byId('take-theirs').addEventListener('click', load);
  addEventListener('beforeunload', event => isEdited() && event.preventDefault());
  watch();
  return { save: () => save() };
}
