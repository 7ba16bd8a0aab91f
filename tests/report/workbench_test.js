// Runs `floorfem serve` on a free port, and uses it in Chromium. FLOORFEM is the path of the program.
'use strict';

const assert = require('node:assert/strict');
const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const os = require('node:os');
const path = require('node:path');
const readline = require('node:readline');
const { after, before, describe, it } = require('node:test');
const { setTimeout: pause } = require('node:timers/promises');
const { Browser } = require('./chromium');

const PROGRAM = path.resolve(process.env.FLOORFEM);
const STARTER = spawnSync(PROGRAM, ['new', 'composite'], { encoding: 'utf8' }).stdout;
const EDITOR = 'document.querySelector(".CodeMirror").CodeMirror';

async function eventually(holds) {
  for (let tries = 0; tries < 1200; ++tries) {
    const value = await holds();
    if (value) return value;
    await pause(50);
  }
  return assert.fail(`it never held: ${holds}`);
}

describe('the workbench', () => {
  let browser;
  let scratch;
  before(() => {
    browser = new Browser();
    scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'floorfem-workbench-'));
  });
  after(async () => {
    await browser.close();
    fs.rmSync(scratch, { recursive: true });
  });

  /** Serves a file with this text, in a folder of its own. */
  async function withServer(text, use) {
    const file = path.join(fs.mkdtempSync(path.join(scratch, 'model-')), 'floor.toml');
    if (text !== null) fs.writeFileSync(file, text);
    const server = spawn(PROGRAM, ['serve', file, '--port', '0', '--no-open'],
      { stdio: ['ignore', 'pipe', 'ignore'] });
    const [address] = await once(readline.createInterface(server.stdout), 'line');
    const { port, searchParams } = new URL(address);
    const request = (route, body, headers = {}) => new Promise((resolve, reject) => {
      const sent = http.request({
        host: '127.0.0.1', port, path: route, method: body ? 'POST' : 'GET',
        headers: { 'X-Token': searchParams.get('token'), ...headers },
      }, async reply => {
        const answer = Buffer.concat(await reply.toArray()).toString();
        resolve({ status: reply.statusCode, text: answer, json: () => JSON.parse(answer) });
      });
      sent.on('error', reject).end(body && JSON.stringify(body));
    });
    try {
      await use({ file, address, port, request });
    } finally {
      server.kill();
      await once(server, 'exit');
    }
  }

  const withPage = (text, use) => withServer(text, async served => {
    const page = await browser.open(served.address, 1366, 680);
    const shown = selector =>
      page.evaluate(`document.querySelector(${JSON.stringify(selector)})?.textContent`);
    await eventually(() => shown('#headline:not(.stale) .tile strong'));
    await use({
      ...served, page, shown,
      click: id => page.evaluate(`document.getElementById('${id}').click()`),
      typeOver: async (old, typed) => {
        await page.evaluate(`{
          const editor = ${EDITOR};
          const at = editor.getValue().indexOf(${JSON.stringify(old)});
          editor.focus();
          editor.setSelection(editor.posFromIndex(at), editor.posFromIndex(at + ${old.length}));
        }`);
        await page.send('Input.insertText', { text: typed });
      },
    });
    assert.deepEqual(page.problems, []);
    await page.close();
  });

  it('marks a fault, follows its mending, saves and downloads', () =>
    withPage(STARTER, async ({ file, page, shown, click, typeOver }) => {
      const first = await shown('#headline .tile strong');
      assert.match(await eventually(() => shown('#verdict:not(.stale) .verdict strong')), /^Passes/);
      await typeOver('"315 mm"', '"405 kg"');
      assert.match(await eventually(() => shown('.CodeMirror-linewidget')), /is a mass/);
      const line = STARTER.slice(0, STARTER.indexOf('"315 mm"')).split('\n').length;
      assert.equal(await page.evaluate(`${EDITOR}.lineInfo(${line - 1}).bgClass`), 'line-fault');
      assert.equal(await shown('#verdict strong'), 'No verdict');

      await typeOver('"405 kg"', '"405 mm"');
      const second = await eventually(() => shown('#headline:not(.stale) .tile strong'));
      assert.ok(parseFloat(second) > parseFloat(first) + 1, `${first} became ${second}`);
      assert.equal(await shown('.CodeMirror-linewidget'), undefined);
      assert.equal(fs.readFileSync(file, 'utf8'), STARTER);
      await click('save');
      await eventually(async () => await shown('#state') === 'saved');
      assert.equal(fs.readFileSync(file, 'utf8'), STARTER.replace('"315 mm"', '"405 mm"'));

      await browser.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: scratch });
      await click('download');
      const downloaded = path.join(scratch, 'floor-report.html');
      await eventually(() => fs.existsSync(downloaded));
      const report = await browser.open(downloaded, 1000);
      assert.match(await report.evaluate('document.querySelector("main").textContent'), /Passes.*405/s);
      await report.close();
    }));

  it('completes keys, words and headings', () =>
    withPage(STARTER, async ({ page, request, shown, typeOver }) => {
      const schema = (await request('/schema')).text;
      const offered = text => page.evaluate(`{
        const editor = CodeMirror(document.createElement('div'), { value: ${JSON.stringify(text)} });
        editor.setCursor({ line: editor.lastLine(), ch: 999 });
        suggestionsAt(editor, ${schema}).list.map(one => one.text);
      }`);
      assert.deepEqual(await offered('[[panel]]\nlayers = [{ material = "a", thi'), ['thickness = ']);
      assert.ok((await offered('[materials.own]\nden')).includes('density = '));
      assert.deepEqual(await offered('[response]\nmethod = "sci'), ['"SCI-P354"']);
      assert.equal((await offered('[[panel.ri'))[0], '[[panel.ribs]]');
      assert.deepEqual(await offered('# tit'), []);
      await typeOver('k_ser', 'k_s');
      assert.match(await eventually(async () => {
        await page.evaluate(`${EDITOR}.getOption('extraKeys')['Ctrl-Space']()`);
        return shown('.CodeMirror-hint');
      }), /^k_ser/);
    }));

  it('picks up a change on disk, and overwrites one only when asked', () =>
    withPage(STARTER, async ({ file, page, shown, click, typeOver }) => {
      fs.appendFileSync(file, '# first\n');
      await eventually(() => page.evaluate(`${EDITOR}.getValue().endsWith('# first\\n')`));
      await typeOver('# first', '# mine');
      fs.appendFileSync(file, '# second\n');
      await click('save');
      await eventually(() => shown('#conflict:not([hidden])'));
      assert.ok(fs.readFileSync(file, 'utf8').endsWith('# first\n# second\n'));
      await click('keep-mine');
      await eventually(() => fs.readFileSync(file, 'utf8') === `${STARTER}# mine\n`);
    }));

  it('keeps markup in names and faults as text', () => {
    const markup = '<img src=x onerror=alert(1)>';
    const named = STARTER.replace('name = "floor"', `name = "${markup}"`).replace('"centre"', `"${markup}"`);
    return withPage(named, async ({ page, shown, typeOver }) => {
      await eventually(() => shown('#verdict:not(.stale) .verdict'));
      assert.ok((await shown('#floor')).includes(markup));
      await typeOver('"315 mm"', `"${markup}"`);
      assert.ok((await eventually(() => shown('.CodeMirror-linewidget'))).includes(markup));
      assert.equal(await page.evaluate('document.querySelectorAll("img").length'), 0);
    });
  });

  it('starts a file that does not exist from a starter', () =>
    withPage(null, async ({ file, click }) => {
      assert.ok(!fs.existsSync(file));
      await click('save');
      await eventually(() => fs.existsSync(file));
      assert.equal(fs.readFileSync(file, 'utf8'), STARTER.replace('THIS_FILE', 'floor.toml'));
    }));

  it('needs its token, its own host and its own origin', () =>
    withServer(STARTER, async ({ file, port, request }) => {
      const { stamp } = (await request('/file')).json();
      for (const headers of [{ 'X-Token': '' }, { 'X-Token': '0'.repeat(32) },
        { Host: `other.example:${port}` }, { Origin: 'http://other.example' }, { Origin: 'null' }]) {
        assert.equal((await request('/file', null, headers)).status, 403);
        assert.equal((await request('/save', { text: '', stamp }, headers)).status, 403);
      }
      assert.equal(fs.readFileSync(file, 'utf8'), STARTER);
    }));

  it('listens on loopback alone, with a new token each time', () =>
    withServer(STARTER, ({ file, address, port }) => withServer(STARTER, other => {
      const hex = `:${Number(port).toString(16).toUpperCase().padStart(4, '0')}`;
      const listening = fs.readFileSync('/proc/net/tcp', 'utf8').split('\n').map(row =>
        row.trim().split(/ +/))
        .filter(([, local, , state]) => state === '0A' && local.endsWith(hex)).map(([, local]) => local);
      assert.deepEqual(listening, [`0100007F${hex}`]);
      assert.notEqual(new URL(address).search, new URL(other.address).search);
      assert.equal(spawnSync(PROGRAM, ['serve', file, '--port', port, '--no-open']).status, 2);
    })));

  it('limits the size of a request', () =>
    withServer(STARTER, async ({ request }) => {
      assert.equal((await request('/describe', { text: '#'.repeat(5e6) })).status, 413);
      assert.equal((await request('/describe', { text: '' }, { 'Transfer-Encoding': 'chunked' })).status,
        411);
    }));

  it('reads no file outside the folder of the model', () =>
    withServer(STARTER, async ({ file, request }) => {
      const [outside, inside] = [scratch, path.dirname(file)].map(folder => path.join(folder, 'own.toml'));
      [outside, inside].forEach(name => fs.writeFileSync(name, '[materials.own]\nclass = "C24"\n'));
      fs.symlinkSync(outside, path.join(path.dirname(file), 'link.toml'));
      const faults = async text => (await request('/describe', { text })).json().faults?.[0].message;
      assert.equal(await faults(`catalogue = "own.toml"\n${STARTER}`), undefined);
      for (const name of ['../own.toml', outside, 'link.toml']) {
        assert.match(await faults(`catalogue = "${name}"\n${STARTER}`), /outside the model's folder/);
      }
      assert.equal((await request('/../own.toml')).status, 404);
    }));

  it('stops a solve at the next edit, and keeps Windows line ends', () =>
    withServer(STARTER.replace(/\n/g, '\r\n'), async ({ file, request }) => {
      const endless = `${STARTER}\n[scatter]\nsamples = 100000\n` +
        'inputs = [{ key = "panel.ribs.height", cov = "1 %" }]';
      let answer = null;
      request('/solve', { text: endless }).then(reply => { answer = reply.json(); });
      await eventually(async () => await request('/describe', { text: STARTER }) && answer);
      assert.deepEqual(answer, { cancelled: true });
      await request('/save', { text: 'a\nb\n', stamp: (await request('/file')).json().stamp });
      assert.equal(fs.readFileSync(file, 'utf8'), 'a\r\nb\r\n');
    }));
});
