// Opens reports in Chromium, wide and narrow. Every chart must draw and save as well-formed SVG,
// with no error in the console, nothing fetched and nothing wider than the window.
// Usage: node reports.js REPORT...   With SCREENSHOTS set, it leaves pictures in that folder.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const {pathToFileURL} = require('node:url');
const {chromium} = require('playwright-core');

const WIDTHS = [1280, 390];

/** Runs in the page: what is wrong with it. */
function faults() {
  const found = [];
  for (const box of document.querySelectorAll('.chart')) {
    const svg = box.querySelector('svg');
    const series = echarts.getInstanceByDom(box)?.getOption().series ?? [];
    const coloured = [...svg?.querySelectorAll('path') ?? []].filter(shape =>
      !/^(none|#fff|#b9c1cb|#edf0f3|null| )+$/.test(`${shape.getAttribute('fill')} ${shape.getAttribute('stroke')}`));
    if (!series.some(one => one.data.length) || !coloured.length || /NaN/.test(svg.innerHTML)) {
      found.push(`not drawn: ${box.ariaLabel}`);
    }
  }
  if (document.documentElement.scrollWidth > innerWidth) found.push('the page is wider than the window');
  if (document.querySelector('b')) found.push("a user's text became markup");
  if (/undefined|NaN|\[object|\bfalse\b/.test(document.querySelector('main').innerText)) found.push('a value is garbled');
  return found;
}

const settle = page => page.evaluate(() => new Promise(done => setTimeout(() => requestAnimationFrame(done), 100)));

async function check(browser, file) {
  const page = await browser.newPage({viewport: {width: WIDTHS[0], height: 900}});
  const url = pathToFileURL(file).href;
  const problems = [];
  page.on('console', message => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
  page.on('pageerror', error => problems.push(error.stack));
  page.on('request', request => request.url() === url || /^(data|blob):/.test(request.url()) || problems.push(`fetched ${request.url()}`));
  await page.goto(url);
  for (const width of WIDTHS.toReversed()) {
    await page.setViewportSize({width, height: 900});
    await settle(page);
    problems.push(...await page.evaluate(faults));
    if (process.env.SCREENSHOTS) {
      const name = `${path.basename(path.dirname(file))}-${width}.png`;
      await page.screenshot({path: path.join(process.env.SCREENSHOTS, name), fullPage: true});
    }
  }
  const charts = await page.locator('.chart').all();
  for (const chart of charts) {
    await chart.hover();
    const [download] = await Promise.all([page.waitForEvent('download'), chart.locator('..').locator('button').click()]);
    const wellFormed = await page.evaluate(text => {
      const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
      return !svg.querySelector('parsererror') && svg.querySelectorAll('text').length > 0;
    }, fs.readFileSync(await download.path(), 'utf8'));
    if (!wellFormed) problems.push(`${download.suggestedFilename()} is not well formed`);
    // Chromium drops downloads that come faster than ten a second.
    await settle(page);
  }
  if (await page.locator('select').count()) {
    await page.locator('select').first().selectOption({index: 1});
  }
  problems.push(...await page.evaluate(faults));
  if (charts.length < 2) problems.push('charts are missing');
  console.log([`${file}: ${charts.length} charts`, ...problems].join('\n  FAILED: '));
  if (problems.length) process.exitCode = 1;
  await page.close();
}

(async () => {
  const browser = await chromium.launch({executablePath: process.env.CHROMIUM, args: ['--disable-gpu', '--disable-quic']});
  try {
    for (const file of process.argv.slice(2)) await check(browser, path.resolve(file));
  } finally {
    await browser.close();
  }
})();
