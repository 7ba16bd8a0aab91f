// Opens the report of each command in headless Chromium. FLOORFEM is the path of the program.
'use strict';

const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { after, before, describe, it } = require('node:test');
const { Browser } = require('./chromium');

const EXAMPLES = path.join(__dirname, '../../examples');
const LUND = 'lund-element.toml';
const MARKUP = '</script></title><img src=x onerror=alert(1)><!-- & "ö" {{data}}';

describe('report.html', () => {
  let browser;
  let scratch;
  before(() => {
    browser = new Browser();
    scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'floorfem-report-'));
  });
  after(async () => {
    await browser.close();
    fs.rmSync(scratch, { recursive: true });
  });

  /** Runs the command, and gives `inspect` its page, which must stay clean and within the window. */
  async function withReport(command, width, inspect) {
    const out = fs.mkdtempSync(path.join(scratch, 'out-'));
    const run = spawnSync(path.resolve(process.env.FLOORFEM), [...command, '--out', out],
      { cwd: EXAMPLES, encoding: 'utf8' });
    assert.ok(run.status === 0 || run.status === 1, run.stderr);
    const file = path.join(out, 'report.html');
    const page = await browser.open(file, width);
    assert.deepEqual(page.problems, []);
    const text = await page.evaluate('document.querySelector("main").textContent');
    assert.doesNotMatch(text, /NaN|undefined|\bnull\b|\[object/);
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width);
    const result = JSON.parse(fs.readFileSync(path.join(out, 'result.json'), 'utf8'));
    const shows = words => assert.ok(text.includes(words), `the page lacks "${words}"`);
    await inspect({ page, result, shows, bytes: fs.statSync(file).size });
    assert.deepEqual(page.problems, []);
    await page.close();
  }

  it('animates a mode, draws the one that is picked, and turns it', () =>
    withReport(['solve', LUND], 1000, async ({ page, result, shows }) => {
      shows(`${result.plate.modes[0].frequency.toFixed(2)} Hz`);
      const view = 'document.getElementById("mode-view")';
      const pick = index => page.evaluate(`{
        const picker = document.getElementById('mode-picker');
        picker.selectedIndex = ${index};
        picker.dispatchEvent(new Event('change'));
        ${view}.toDataURL();
      }`);
      await page.evaluate(`new Promise(moved => {
        ${view}.scrollIntoView();
        const start = ${view}.toDataURL();
        const watch = () => (${view}.toDataURL() === start ? setTimeout(watch, 50) : moved());
        watch();
      })`);
      await page.evaluate('document.getElementById("mode-pause").click()');
      const first = await pick(0);
      assert.ok(await pick(2) !== first, 'another mode looks different');
      assert.equal(await page.evaluate(`${view}.getAttribute('aria-label')`),
        `Mode 3, ${result.plate.modes[2].frequency.toFixed(2)} Hz`);
      assert.ok(await pick(0) === first, 'the same mode looks the same');
      await page.evaluate(`${view}.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft' }))`);
      assert.ok(await pick(0) !== first, 'a turned mode looks different');
    }));

  it('keeps markup in a title and in names as text', () => {
    const model = path.join(scratch, '<b>"golv".toml');
    fs.writeFileSync(model, fs.readFileSync(path.join(EXAMPLES, LUND), 'utf8')
      .replace(/^title = .*/m, `title = '${MARKUP}'`)
      .replace(/= "(gravel|gauge-1|element)"/g, "= '<b>$1</b>'"));
    return withReport(['solve', model], 390, async ({ page, shows }) => {
      assert.equal(await page.evaluate('document.querySelector("h1").textContent'), MARKUP);
      assert.equal(await page.evaluate('document.title'), MARKUP);
      assert.equal(await page.evaluate('document.querySelectorAll("img, b").length'), 0);
      ['gravel', 'gauge-1', 'element'].forEach(name => shows(`<b>${name}</b>`));
    });
  });

  it('stays under 5 MB for the apartment', () =>
    withReport(['solve', 'apartment.toml'], 390, ({ bytes, result, shows }) => {
      assert.ok(bytes < 5e6, `${bytes} bytes`);
      shows(result.left_out.beam);
    }));

  it('needs no finite-element model', () =>
    withReport(['solve', LUND, '--set', 'analysis.models=["hand"]'], 1000, ({ result, shows }) =>
      shows(`${result.hand.modes[0].frequency.toFixed(2)} Hz`)));

  it('holds the tables of --converge, --explain and --scatter', () =>
    withReport(['solve', LUND, '--set', 'analysis.modes=2', '--converge', '--explain', '--samples', '20',
      '--scatter', 'materials.glulam.E=10%'], 390, ({ result, shows }) => {
      shows(result.convergence.plate.values[0].extrapolated.toFixed(3));
      result.explain.steps.forEach(step => shows(step.name));
      shows(`+${(100 * result.explain.steps[2].cases.gravel.change).toFixed(1)}`);
      shows((1e3 * result.scatter.plate.cases.gravel.p95).toFixed(2));
    }));

  it('sets measured against predicted, with the MAC matrix', () => {
    const shapes = path.join(scratch, 'shapes.csv');
    fs.writeFileSync(shapes, 'mode,frequency (Hz)\n1,9.2\n2,13.2\n\npoint,x (m),y (m),mode 1,mode 2\n' +
      'a,2,0.1,0.7,0.6\nb,4,0.1,1,0.8\nc,6,0.1,0.7,0.6\nd,2,2,0.6,-0.7\ne,4,2,0.8,-1\nf,6,2,0.6,-0.7\n');
    return withReport(['compare', LUND, shapes, 'lund-deflections.csv'], 390, async ({ page, result }) => {
      assert.deepEqual(
        await page.evaluate('[...document.querySelectorAll(".paired")].map(cell => cell.textContent)'),
        result.comparison.plate.modes.map(pair => pair.mac.toFixed(2)));
      const dots = '[aria-label^="The measured"] circle';
      assert.equal(await page.evaluate(`document.querySelectorAll('${dots}').length`), 10);
    });
  });

  it('draws a record, its spectrum and its poles, with a floor or without', async () => {
    const named = path.join(scratch, 'named.csv');
    fs.writeFileSync(named, fs.readFileSync(path.join(EXAMPLES, 'simulated-phone.csv'), 'utf8')
      .replace('Acceleration z', '<img src=x onerror=alert> z').replace(/Acceleration ([xy])/g, 'gyro $1'));
    for (const command of [['identify', named], ['compare', 'start/composite.toml', named]]) {
      await withReport(command, 390, async ({ page, result, shows }) => {
        shows((result.identified ?? result).modes[0].frequency.toFixed(4).slice(0, 4));
        shows('Stabilisation diagram');
        shows('Spectrum of <img src=x');
        assert.equal(await page.evaluate('document.querySelectorAll("#identified-modes canvas").length'), 3);
      });
    }
  });

  it('marks a fit as one', () =>
    withReport(['calibrate', LUND, 'lund-deflections.csv', '--fit', 'connectors.screw.k_ser'], 390,
      ({ result, shows }) => {
        shows(`${Number((result.parameters[0].value / 1e6).toPrecision(4))} kN/mm`);
        shows('not a prediction');
      }));

  it('makes no headline of a value that the fit cannot determine', () =>
    withReport(['calibrate', LUND, 'lund-deflections.csv', '--set', 'analysis.models=[hand]', '--fit',
      'materials.glulam.E', 'materials.slab.E'], 390, async ({ page, result, shows }) => {
      assert.deepEqual(
        await page.evaluate('[...document.querySelectorAll(".tile strong")].map(one => one.textContent)'),
        ['Unknown', 'Unknown']);
      shows(Math.abs(result.observations[0].sensitivities[0]).toFixed(3));
    }));

  it('leads with a failed check, and has every calculation', () =>
    withReport(['check', 'clt-design.toml', '--set', 'design.imposed=6 kN/m2'], 390,
      async ({ page, result, shows }) => {
        const failed = result.checks.filter(check => !check.passes).length;
        assert.ok(failed > 0);
        assert.equal(await page.evaluate('document.querySelector("header + .verdict strong").textContent'),
          `Fails ${failed} of ${result.checks.length} checks`);
        assert.equal(await page.evaluate('document.querySelectorAll(".screen-only .bar.fails").length'),
          failed);
        result.checks.forEach(check => shows(check.clause));
        result.not_checked.forEach(entry => shows(entry.reason));
      }));

  it('prints an office in a checker\'s order, on at most 12 pages', () =>
    withReport(['check', 'office.toml', '--set', `project.checker=${MARKUP}`], 1000,
      async ({ page, shows }) => {
      shows(MARKUP);
      assert.deepEqual(
        await page.evaluate('[...document.querySelectorAll("h2")].slice(0, 8).map(h => h.textContent)'),
        ['The floor', 'Materials', 'Actions and combinations', 'Assumptions', 'Governing checks',
          'Utilisation', 'Design reactions', 'What was not checked']);
      const pages = async () => (await page.pdf()).toString('latin1').match(/\/Type\s*\/Page\b/g).length;
      const main = await pages();
      assert.ok(main <= 12, `${main} pages`);
      await page.evaluate('document.getElementById("print-appendix").click()');
      assert.ok(await pages() > main);
    }));

  it('shows the loads of [design], and works a formula out with its numbers', () =>
    withReport(['check', 'start/composite.toml'], 1000, async ({ page, shows }) => {
      shows('Case permanent');
      const worked = (text, value) => page.evaluate(`mathLine(workedOut(parseFormula('${text}', [
        { symbol: 'f_k', value: 24e6, shown_size: 1e6, shown_unit: 'MPa' },
        { symbol: 'gamma_M', value: 1.25, shown_size: 1, shown_unit: '' }]), ${value},
        { shown_size: 1e6, shown_unit: 'MPa' })).textContent.replace(/\\s/g, '')`);
      assert.equal(await worked('0.8 f_k / gamma_M', 15.36e6), '0.8fkγM=0.8·24MPa1.25=15.36MPa');
      assert.equal(await worked('0.8 f_k / gamma_M', 16e6), '0.8fkγM=16MPa');
    }));

  it('has the span table and the utilisation against span', () =>
    withReport(['sweep', 'clt-design.toml', '--set', 'analysis.models=hand', '--vary', 'span=4:7:0.25m',
      '--vary', 'materials.board.class=C24,C30'], 390, ({ result, shows }) => {
      result.spans.forEach(({ longest }) => shows(`4 to ${longest}`));
      shows('Utilisation against span');
    }));

  it('maps the footfall response, with the worst point', () =>
    withReport(['response', LUND], 390, async ({ page, result }) => {
      assert.equal(await page.evaluate('document.querySelector("#footfall .map .peak").textContent'),
        result.footfall.response_factor.toFixed(1));
    }));

  it('draws the curves of a push', () =>
    withReport(['push', 'bending-test.toml'], 390, async ({ page }) => {
      assert.equal(await page.evaluate('document.querySelectorAll("#curves canvas").length'), 2);
    }));

  it('draws deflection, stresses and connectors against time', () =>
    withReport(['creep', 'unpropped.toml'], 390, async ({ page }) => {
      assert.equal(await page.evaluate('document.querySelectorAll("#in-time canvas").length'), 5);
    }));
});
