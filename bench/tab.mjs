import { setTimeout as sleep } from 'node:timers/promises';
import { WIDTH } from './pages/board.js';

/** Still means under `IDLE` ms of work in each of `QUIET` polls: longer than any transition. */
const POLL = 100;
const QUIET = 4;
const IDLE = 0.5;
const MOST_POLLS = 200;

/** A page in a renderer of its own, with a meter on its main thread. */
export class Tab {
  /** Wraps each measured piece of work, to profile it. */
  probe = (_label, work) => work();

  /** A tab that `stores` has an origin, which `localStorage` needs. Nothing goes to the network. */
  static async open(browser, { script, style }, { stores = false } = {}) {
    const tab = new Tab();
    const page = (tab.page = await browser.newPage({ viewport: { width: 1300, height: 900 } }));
    page.on('pageerror', (error) => (tab.error ??= error));
    if (stores) {
      await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
      await page.goto('http://bench.localhost/');
    }
    await page.setContent(`<!doctype html><main id="container" style="width: ${WIDTH}px"></main>`);
    await page.addStyleTag({ content: style });
    await page.addScriptTag({ content: script });
    tab.devtools = await page.context().newCDPSession(page);
    await tab.devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    await tab.frame();
    return tab;
  }

  async close() {
    await this.page.close();
    if (this.error) throw this.error;
  }

  /** The value of an expression in the page. */
  async evaluate(expression) {
    const options = { expression, awaitPromise: true, returnByValue: true };
    const { result, exceptionDetails } = await this.devtools.send('Runtime.evaluate', options);
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  }

  /** Runs statements as a task of the page's own, which the meter counts as it does any other. */
  task(statements) {
    return this.evaluate(`new Promise((go) => setTimeout(go)).then(() => { ${statements} })`);
  }

  frame() {
    return this.evaluate('new Promise((go) => requestAnimationFrame(() => setTimeout(go)))');
  }

  /** Real input. Playwright's own mouse runs script in the page at each move of a drag. */
  mouse(type, x, y, pressed = type !== 'mouseReleased') {
    const moved = type === 'mouseMoved';
    return this.devtools.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      button: pressed || !moved ? 'left' : 'none',
      buttons: Number(pressed),
      clickCount: Number(!moved),
    });
  }

  wheel(x, y, deltaY) {
    const event = { type: 'mouseWheel', x, y, deltaX: 0, deltaY };
    return this.devtools.send('Input.dispatchMouseEvent', event);
  }

  /** Milliseconds of CPU time that the main thread has spent, other than on answering us. */
  async clock() {
    const { metrics } = await this.devtools.send('Performance.getMetrics');
    const seconds = (key) => metrics.find(({ name }) => name === key).value;
    return (seconds('TaskDuration') - seconds('DevToolsCommandDuration')) * 1000;
  }

  /** Waits until nothing happens any more, and returns the clock as it was when that began. */
  async still() {
    await this.frame();
    let latest = await this.clock();
    let lastBusy = latest;
    for (let quiet = 0, polls = 0; quiet < QUIET; quiet++) {
      if (++polls > MOST_POLLS) throw new Error('The page is never still.');
      await sleep(POLL);
      const before = latest;
      latest = await this.clock();
      if (latest - before > IDLE) [lastBusy, quiet] = [latest, -1];
    }
    return lastBusy;
  }

  /** The CPU time of `work` and of all that follows from it, or of what it takes to reach `end`. */
  cost(label, work, end = () => this.still()) {
    return this.probe(label, async () => {
      const start = await this.clock();
      await work();
      return (await end()) - start;
    });
  }

  /** What survives garbage collection. The heap is script's and the DOM's together, in bytes. */
  async memory() {
    // What the first collection frees in one heap may hold objects in the other.
    for (let pass = 0; pass < 2; pass++) await this.devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await this.devtools.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await this.devtools.send('Memory.getDOMCounters');
    const heap = usedSize + embedderHeapUsedSize;
    return { heap, scriptHeap: usedSize, nodes, listeners: jsEventListeners };
  }
}
