// Drives the Chromium on PATH through its DevTools pipe. It opens local files and loopback
// addresses, and resolves no host.
'use strict';

const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { pathToFileURL } = require('node:url');

function findChromium() {
  return ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap(name => process.env.PATH.split(path.delimiter).map(folder => path.join(folder, name)))
    .find(file => fs.existsSync(file));
}

class Browser {
  constructor() {
    this.profile = fs.mkdtempSync(path.join(os.tmpdir(), 'floorfem-chromium-'));
    this.child = spawn(findChromium(), [
      '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync',
      '--disable-background-networking', '--disable-component-update', '--hide-scrollbars',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--remote-debugging-pipe',
      `--user-data-dir=${this.profile}`, ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
      'about:blank',
    ], { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] });
    this.ended = once(this.child, 'exit');
    this.waiting = new Map();
    this.listeners = new Map();
    this.sent = 0;
    let unread = '';
    this.child.stdio[4].setEncoding('utf8').on('data', chunk => {
      const messages = chunk.split('\0');
      messages[0] = unread + messages[0];
      unread = messages.pop();
      messages.forEach(message => this.receive(JSON.parse(message)));
    });
  }

  receive({ id, result, error, sessionId, method, params }) {
    if (method) this.listeners.get(sessionId)?.(method, params);
    else if (error) this.waiting.get(id).reject(new Error(error.message));
    else this.waiting.get(id).resolve(result);
  }

  send(method, params = {}, sessionId = undefined) {
    const id = ++this.sent;
    this.child.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    return Promise.race([
      new Promise((resolve, reject) => this.waiting.set(id, { resolve, reject })),
      this.ended.then(() => Promise.reject(new Error(`Chromium ended during ${method}`)))]);
  }

  /** The loaded page. `problems` gathers console errors and requests for anything but its own. */
  async open(file, width, height = 900) {
    const url = file.startsWith('http:') ? file : pathToFileURL(file).href;
    const own = file.startsWith('http:') ? `${new URL(url).origin}/` : url;
    const { targetId } = await this.send('Target.createTarget', { url: 'about:blank' });
    const { sessionId } = await this.send('Target.attachToTarget', { targetId, flatten: true });
    const send = (method, params) => this.send(method, params, sessionId);
    const problems = [];
    const loaded = new Promise(resolve => this.listeners.set(sessionId, (method, event) => {
      if (method === 'Page.loadEventFired') resolve();
      if (method === 'Log.entryAdded') problems.push(event.entry.text);
      if (method === 'Runtime.consoleAPICalled') problems.push(JSON.stringify(event.args));
      if (method === 'Runtime.exceptionThrown') problems.push(event.exceptionDetails.exception.description);
      const asked = method === 'Network.requestWillBeSent' && event.request.url;
      if (asked && !asked.startsWith(own) &&
        !/^(data|blob):/.test(asked)) problems.push(`request for ${asked}`);
    }));
    await Promise.all(['Runtime', 'Log', 'Network', 'Page'].map(domain => send(`${domain}.enable`)));
    await send('Emulation.setDeviceMetricsOverride',
      { width, height, deviceScaleFactor: 1, mobile: false });
    await send('Page.navigate', { url });
    await loaded;

    const evaluate = async expression => {
      const { result, exceptionDetails } =
        await send('Runtime.evaluate', { expression, returnByValue: true, awaitPromise: true });
      if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
      return result.value;
    };
    const bytes = async reply => Buffer.from((await reply).data, 'base64');
    return {
      problems, send, evaluate,
      screenshot: async () => bytes(send('Page.captureScreenshot', {
        captureBeyondViewport: true,
        clip: { x: 0, y: 0, width, height: await evaluate('document.body.scrollHeight'), scale: 1 },
      })),
      pdf: () => bytes(send('Page.printToPDF', { preferCSSPageSize: true })),
      close: () => this.send('Target.closeTarget', { targetId }),
    };
  }

  async close() {
    this.send('Browser.close').catch(() => {});
    await this.ended;
    fs.rmSync(this.profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

module.exports = { Browser, findChromium };
