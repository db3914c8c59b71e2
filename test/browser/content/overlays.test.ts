import { expect, waitUntil } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  drag,
  expectLayout,
  grab,
  itemOf,
  mount,
  moveOver,
  settle,
} from '../../support/board.js';
import { centreOf, expectNear, record } from '../../support/gestures.js';
import { keyboard, mouse } from '../../support/input.js';
import { library } from '../../support/libraries.js';

const HEADER = '<header style="position:sticky;top:0;z-index:1;height:60px">Header</header>';
const BOX = 'width:200px;height:40px';

/** A page with a sticky header, a board whose item `a` has the content, and a positioned footer. */
async function mountPage(content: string, attributes = '', neighbour = '') {
  await mouse.move(1280, 5);
  const page = await mount(`${HEADER}
    <grid-board row-height="30" ${attributes}>
      <grid-item item-id="a" x="1" y="0" w="4" h="6">${content}</grid-item>
      <grid-item item-id="b" x="5" y="0" w="4" h="6">${neighbour}</grid-item>
    </grid-board>
    <footer style="position:relative;height:2000px"></footer>`);
  const board = page.querySelector('grid-board')!;
  const find = (selector: string) => page.querySelector<HTMLElement>(selector)!;
  return { board, find, a: itemOf(board, 'a'), b: itemOf(board, 'b') };
}

function isOnTop(element: Element, { x, y } = centreOf(element)) {
  return element.contains(document.elementFromPoint(x, y));
}

async function click(element: Element) {
  const { x, y } = centreOf(element);
  await mouse.click(x, y);
  await settle();
}

const once = (target: EventTarget, type: string) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

const sheet = new CSSStyleSheet();
sheet.replaceSync(`
  .hint { position: relative; margin: 0; height: 30px }
  .hint > span, .pseudo::after { display: none; position: absolute; left: 380px; z-index: 99; ${BOX} }
  .hint:hover > span, .pseudo:hover::after { display: block; content: '' }
  .veil { position: fixed; inset: 0 }
`);
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

for (const positioning of ['transform', 'absolute']) {
  const attribute = `positioning="${positioning}"`;

  describe(`overlays, with ${attribute}`, () => {
    cleanUpAfterEach();

    it('shows a tooltip above a neighbour, also one that has focus', async () => {
      const hints = '<p class="hint"><span></span></p><p class="hint pseudo"></p>';
      const { find, a, b } = await mountPage(hints, attribute, '<button>Go</button>');
      await click(find('button'));
      for (const hint of a.children) {
        await moveOver(hint);
        await settle();
        const point = { x: b.getBoundingClientRect().left + 100, y: centreOf(hint).y };
        expect(isOnTop(hint, point), hint.className).to.be.true;
      }
      expect(getComputedStyle(a).transform === 'none').to.equal(positioning === 'absolute');
    });

    it('keeps a menu above a hovered neighbour, and above what follows the board', async () => {
      const { find, b } = await mountPage(
        '<details><summary>Menu</summary><div style="position:absolute;left:350px;width:150px;height:400px"></div></details>',
        attribute,
      );
      await click(find('summary'));
      await moveOver(b, 300);
      await settle();
      const { right, top, bottom } = find('details div').getBoundingClientRect();
      for (const y of [top + 10, bottom - 10])
        expect(isOnTop(find('details'), { x: right - 10, y }), `at ${y}`).to.be.true;
    });

    it('leaves a sticky header above an item that is focused and hovered', async () => {
      const { find, a } = await mountPage('<button>Go</button>', attribute);
      await click(find('button'));
      scrollTo(0, 100);
      await moveOver(a, 200, 200);
      await settle();
      expect(isOnTop(find('header'), { x: 300, y: 30 })).to.be.true;
    });

    it('lets a fixed layer that a script shows cover the window, and takes it back', async () => {
      const { board, find, a } = await mountPage(
        '<section hidden><p class="veil"></p></section>',
        attribute,
      );
      const { transform } = getComputedStyle(a);
      find('section').hidden = false;
      await waitUntil(() => isOnTop(find('.veil'), { x: 700, y: 200 }));
      expect(isOnTop(find('.veil'), { x: 20, y: 700 })).to.be.true;
      expectLayout(board, 'a(1,0,4,6) b(5,0,4,6)');
      find('section').remove();
      await waitUntil(() => getComputedStyle(a).zIndex === 'auto');
      expect(getComputedStyle(a).transform).to.equal(transform);
    });

    it("keeps a lifted item above a neighbour's raised content", async () => {
      const raised = '<div style="position:relative;z-index:400;height:100%"></div>';
      const { a } = await mountPage('', `${attribute} collision="overlap"`, raised);
      const moveTo = await grab(a);
      await moveTo(3, 0);
      const lifted = document.elementsFromPoint(centreOf(a).x, centreOf(a).y);
      expect(lifted.find((each) => each.matches('grid-item, grid-item *'))).to.equal(a);
    });
  });
}

describe('overlays', () => {
  cleanUpAfterEach();

  it('moves nothing when the text of an open dialog is dragged', async () => {
    const { board, find } = await mountPage('<dialog open>Some text</dialog>');
    const starts = record(board, 'itemdragstart');
    const before = centreOf(find('dialog'));
    await drag(find('dialog'), 2, 0, 3);
    expect([starts.length, centreOf(find('dialog'))]).to.eql([0, before]);
  });

  it('frees a panel that has no room in its item', async () => {
    const { find } = await mountPage('<aside hidden style="position:fixed;inset:200px"></aside>');
    find('aside').hidden = false;
    await waitUntil(() => find('aside').offsetHeight === innerHeight - 400);
  });

  it('does not restack overlapping items under the mouse', async () => {
    const { board, a, b } = await mountPage('', 'collision="overlap"');
    board.moveItem('b', { x: 3 });
    await moveOver(a, 20);
    await settle();
    expect(isOnTop(b, { x: 400, y: 150 })).to.be.true;
  });

  it("keeps a map's panes under a sticky header", async () => {
    const { find } = await mountPage('<div id="map" style="height:100%"></div>');
    const L = await library('L');
    L.circle([0, 0], { radius: 5e6 }).addTo(L.map(find('#map')).setView([0, 0], 5));
    await click(find('#map'));
    scrollTo(0, 100);
    await settle();
    expect(isOnTop(find('header'), { x: 300, y: 30 })).to.be.true;
  });

  for (const [name, allowsForTransform] of [
    ['the window', false],
    ['its item', true],
  ]) {
    it(`shows a fixed menu at the pointer, if its script counts from ${name}`, async () => {
      const { find, a } = await mountPage(
        `<button style="width:100%;height:100%">Menu</button><menu hidden style="position:fixed;margin:0;${BOX}"></menu>`,
      );
      find('button').onclick = ({ clientX, clientY }) => {
        const { x, y } = allowsForTransform ? a.getBoundingClientRect() : { x: 0, y: 0 };
        Object.assign(find('menu').style, { left: `${clientX - x}px`, top: `${clientY - y}px` });
        find('menu').hidden = false;
      };
      await click(find('button'));
      expectNear(find('menu').getBoundingClientRect(), centreOf(find('button')));
    });
  }

  it('frees a dialog in a shadow root, on a nested board', async () => {
    const { find } = await mountPage(
      '<grid-board cols="2" row-height="30"><grid-item x="1" y="0" h="3"><div id="widget"></div></grid-item></grid-board>',
    );
    const root = find('#widget').attachShadow({ mode: 'open' });
    root.innerHTML =
      '<button>Open</button><div hidden style="position:fixed;inset:0;z-index:9"></div>';
    root.querySelector('button')!.onclick = () => (root.querySelector('div')!.hidden = false);
    await click(root.querySelector('button')!);
    for (const point of [
      { x: 20, y: 20 },
      { x: 700, y: 200 },
    ])
      expect(isOnTop(find('#widget'), point)).to.be.true;
  });
});

// Last, since Bootstrap's style sheet stays.
describe("Bootstrap's overlays in an item", () => {
  cleanUpAfterEach();
  before(() => library('bootstrap'));

  const MODAL = `<button data-bs-toggle="modal" data-bs-target=".modal">Open</button>
    <div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
      <p>Text</p><button data-bs-dismiss="modal">Close</button>
    </div></div></div>`;

  for (const positioning of ['transform', 'absolute']) {
    it(`fills the window with a modal that takes clicks, with positioning="${positioning}"`, async () => {
      const { board, find, a } = await mountPage(MODAL, `positioning="${positioning}"`);
      const { transform } = getComputedStyle(a);
      await click(find('[data-bs-toggle]'));
      const { clientWidth: width, clientHeight: height } = document.documentElement;
      expectNear(find('.modal').getBoundingClientRect(), { x: 0, y: 0, width, height });
      await drag(find('.modal p'), 2, 0);
      const hidden = once(find('.modal'), 'hidden.bs.modal');
      await click(find('[data-bs-dismiss]'));
      await hidden;
      expectLayout(board, 'a(1,0,4,6) b(5,0,4,6)');
      expect(getComputedStyle(a).transform).to.equal(transform);
    });
  }

  it('shows an offcanvas that a script opens above the header', async () => {
    const { find } = await mountPage(
      '<div class="offcanvas offcanvas-start" tabindex="-1" style="transition:none"></div>',
    );
    const shown = once(find('.offcanvas'), 'shown.bs.offcanvas');
    new (await library('bootstrap')).Offcanvas(find('.offcanvas')).show();
    await shown;
    await waitUntil(() => isOnTop(find('.offcanvas'), { x: 20, y: 20 }));
    const hidden = once(find('.offcanvas'), 'hidden.bs.offcanvas');
    await keyboard.press('Escape');
    await hidden;
  });

  it('leaves a dropdown that Popper has fixed under its button', async () => {
    const { find } = await mountPage(`<div class="dropdown" style="margin-left:330px">
      <button data-bs-toggle="dropdown" data-bs-popper-config='{"strategy":"fixed"}'>More</button>
      <ul class="dropdown-menu" style="height:100px"></ul></div>`);
    await click(find('button'));
    const { left, bottom } = find('button').getBoundingClientRect();
    expectNear(find('ul').getBoundingClientRect(), { left, top: bottom }, 3);
    expect(isOnTop(find('ul'))).to.be.true;
  });
});
