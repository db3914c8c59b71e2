/**
 * What `addItem` costs on a stored board, one call at a time and in a batch.
 *
 *     node bench/batch.mjs
 */
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../scripts/browsers.mjs';
import { bundle } from './bundle.mjs';
import { figure, median, printTable, ratio } from './report.mjs';
import { Tab } from './tab.mjs';

const ROUNDS = 3;
const WAYS = [
  { name: 'One by one', call: 'addEach', counts: [100, 1000] },
  { name: 'In a batch', call: 'addInBatch', counts: [300, 3000] },
];

const page = await bundle('adding', { source: true });
const browser = await chromium.launch(chromiumOptions());

/** CPU milliseconds from the first call until the page is still. */
async function measure(call, count) {
  const tab = await Tab.open(browser, page, { stores: true });
  await tab.task('bench.mount()');
  await tab.still();
  const total = await tab.cost(call, () => tab.task(`bench.${call}(${count})`));
  await tab.task(`bench.check(${count})`);
  await tab.close();
  return total;
}

try {
  const rows = [];
  for (const { name, call, counts } of WAYS) {
    const times = [];
    for (const count of counts) {
      const rounds = [];
      for (let round = 0; round < ROUNDS; round++) rounds.push(await measure(call, count));
      times.push(median(rounds));
    }
    const [few, many] = times;
    rows.push([
      name,
      counts.map(figure).join(' → '),
      times.map(figure).join(' → '),
      ratio(many / few),
    ]);
  }
  printTable('Adding items', ['Calls', 'Items', 'CPU ms', 'Growth'], rows);
} finally {
  await browser.close();
}
