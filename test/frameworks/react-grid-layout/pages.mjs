/** Builds the apps against a library, opens them, and reads what they show and were told. */
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { openPage, ORIGIN } from '../../package/visit.mjs';
import { writeFiles } from '../../package/workshop.mjs';

export const APPS = fileURLToPath(new URL('.', import.meta.url));

const pageWith = (markup) => `<!doctype html><link rel="stylesheet" href="main.css">
  <style>
    body { margin: 0 }
    .tile, .card { background: #dde }
    .grip-se { right: 0; bottom: 0 }
  </style>
  <div id="root">${markup}</div><script src="main.js"></script>`;

export const toOurs = (path) => path.replace(/^react-grid-layout/, 'grid-board/$&');

/** Takes packages from `folder`, after `rename` has had its say on each import. */
export const packagesFrom = (folder, rename) => ({
  name: 'packages',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^(react|grid-board)/ }, ({ path, kind, pluginData, resolveDir }) => {
      if (pluginData || resolveDir.includes('node_modules')) return undefined;
      // Both builds take the pure functions that we lack from react-grid-layout.
      const name = path === 'react-grid-layout-helpers' ? 'react-grid-layout/core' : rename(path);
      return resolve(name, { kind, resolveDir: folder, pluginData: 'renamed' });
    });
  },
});

/** Writes a page to `site` whose script is `contents`. */
export async function buildSite(site, contents, packages, markup = '') {
  writeFiles(site, { 'index.html': pageWith(markup), 'main.css': '' });
  await build({
    stdin: { contents, resolveDir: APPS, loader: 'jsx' },
    outfile: join(site, 'main.js'),
    bundle: true,
    jsx: 'automatic',
    define: { 'process.env.DRAGGABLE_DEBUG': 'false' },
    plugins: [packages],
  });
  return site;
}

/** In the page: waits until React has rendered and nothing moves. */
async function comeToRest() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const state = () => `${window.calls?.length} ${document.body.innerHTML}`;
  let before;
  do {
    before = state();
    await frame();
    await frame();
    for (const animation of document.getAnimations()) animation.finish();
  } while (state() !== before);
}

/** In the page: the container, the items and the placeholder, as their classes and boxes. */
function readBoxes() {
  const elements = document.querySelectorAll('.react-grid-layout, .react-grid-item:not(.dropping)');
  const isPlaceholder = (element) => element.matches('.react-grid-placeholder');
  const inOrder = [...elements].sort((a, b) => isPlaceholder(a) - isPlaceholder(b));
  return inOrder.map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const name = [element.id, ...[...element.classList].sort()].join('.');
    return { name, box: [x, y, width, height] };
  });
}

/** Works the apps on one page, one after the other. */
class Driver {
  #name;

  constructor(page) {
    this.page = page;
  }

  /** Replaces the app that was there, in a window as it was at first. */
  async mount(name, props) {
    await this.page.mouse.up();
    await this.page.setViewportSize({ width: 1400, height: 900 });
    await this.page.evaluate(() => {
      window.render();
      window.calls = [];
      getSelection().removeAllRanges();
    });
    this.#name = name;
    await this.render(props);
  }

  render(props) {
    return this.page.evaluate((args) => window.render(...args), [this.#name, props]);
  }

  rest() {
    return this.page.evaluate(comeToRest);
  }

  box(selector) {
    return this.page.evaluate(
      (selector) => document.querySelector(selector).getBoundingClientRect().toJSON(),
      selector,
    );
  }

  async middleOf(selector) {
    await this.rest();
    const { x, y, width, height } = await this.box(selector);
    return [x + width / 2, y + height / 2].map(Math.round);
  }

  async click(selector) {
    await this.page.mouse.click(...(await this.middleOf(selector)));
  }

  /**
   * Presses the middle of an element, and moves by way of a short first step. It stops 2 px short:
   * version 1 leaves the class of a gesture on an item that is let go exactly on its cell.
   */
  async hold(selector, dx, dy) {
    const { mouse } = this.page;
    const [x, y] = await this.middleOf(selector);
    const [across, down] = [Math.sign(dx), Math.sign(dy)];
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + 4 * across, y + 4 * down);
    await mouse.move(x + dx - 3 * across, y + dy - 3 * down);
    await mouse.move(x + dx - 2 * across, y + dy - 2 * down);
    await this.rest();
  }

  async drag(selector, dx, dy) {
    await this.hold(selector, dx, dy);
    await this.page.mouse.up();
  }

  resize(id, dx, dy, axis = 'se') {
    return this.drag(`#${id} > .react-resizable-handle-${axis}`, dx, dy);
  }

  /** Drags `#source` to a point of the page, and holds it there. */
  async carry(x, y) {
    await this.hold('#source', 20, 4);
    for (const offset of [3, 2, 1, 0]) {
      await this.page.mouse.move(x + offset, y);
      await this.rest();
    }
  }

  /** Presses each key in turn. */
  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** The calls since the last look, each as a line of text, and the boxes. */
  async look() {
    await this.rest();
    const calls = await this.page.evaluate(() => window.calls?.splice(0) ?? []);
    return { calls, boxes: await this.page.evaluate(readBoxes) };
  }
}

/** `owner.after` closes the page, and fails if it had an error or a warning. */
export async function openSite(owner, site, options) {
  const page = await openPage(owner, site, options);
  await page.goto(`${ORIGIN}/index.html`);
  return new Driver(page);
}
