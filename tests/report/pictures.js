// node tests/report/pictures.js DIR...: saves desktop.png, phone.png and print.pdf of each
// DIR/report.html beside it, to look at.
'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { Browser } = require('./chromium');

async function savePictures(browser, directory) {
  for (const [name, width] of [['desktop', 960], ['phone', 390]]) {
    const page = await browser.open(path.resolve(directory, 'report.html'), width);
    await page.evaluate('document.getElementById("mode-pause")?.click()');
    fs.writeFileSync(path.join(directory, `${name}.png`), await page.screenshot());
    if (name === 'desktop') fs.writeFileSync(path.join(directory, 'print.pdf'), await page.pdf());
    page.problems.forEach(problem => console.error(`${directory}: ${problem}`));
    await page.close();
  }
}

(async () => {
  const browser = new Browser();
  try {
    for (const directory of process.argv.slice(2)) await savePictures(browser, directory);
  } finally {
    await browser.close();
  }
})();
