/** What a ported app has that it had not with react-grid-layout, and what it is warned of. */
import assert from 'node:assert/strict';
import { openSite } from './pages.mjs';

const ONE = { ids: 'a', layout: [{ i: 'a', x: 0, y: 0, w: 2, h: 2 }] };

/** The calls up to their layouts, without the moves. */
async function outline(app) {
  const { calls } = await app.look();
  return calls
    .filter((call) => !/^on(Drag|Resize) /.test(call))
    .map((call) => call.slice(0, call.indexOf(']') + 1));
}

async function mountAndFocus(app, name, props) {
  await app.mount(name, props);
  await app.look();
  await app.page.evaluate(() => document.querySelector('#a').parentElement.focus());
}

/** Runs `act`, and returns the warnings that it led to. */
async function warningsOf({ page }, act) {
  await page.evaluate(() => {
    const { warn } = console;
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    window.takeWarnings = () => Object.assign(console, { warn }) && warnings;
  });
  await act();
  return page.evaluate(() => window.takeWarnings());
}

const TESTS = {
  async 'the keyboard moves, resizes and undoes, and each is told as a gesture'(app) {
    await mountAndFocus(app, 'Plain', ONE);
    await app.press('Space', 'ArrowRight', 'Space');
    assert.deepEqual(await outline(app), [
      'onDragStart [a(0,0,2,2)]',
      'onDragStop [a(1,0,2,2)]',
      'onLayoutChange [a(1,0,2,2)]',
    ]);
    await app.press('Space', 'Shift+ArrowDown', 'Space');
    assert.deepEqual((await outline(app)).toSorted(), [
      'onDragStart [a(1,0,2,2)]',
      'onDragStop [a(1,0,2,3)]',
      'onLayoutChange [a(1,0,2,3)]',
      'onResizeStart [a(1,0,2,2)]',
      'onResizeStop [a(1,0,2,3)]',
    ]);
    await app.press('Control+z');
    assert.deepEqual(await outline(app), [
      'onResizeStart [a(1,0,2,3)]',
      'onResizeStop [a(1,0,2,2)]',
      'onLayoutChange [a(1,0,2,2)]',
    ]);
    assert.equal((await app.box('#a')).height, 90);
  },

  async 'an app that keeps the layout at each stop hears of an undo'(app) {
    await mountAndFocus(app, 'Controlled', { by: 'onDragStop' });
    const { y } = await app.box('#c');
    await app.press('Space', 'ArrowDown', 'Space');
    await app.rest();
    const moved = await app.box('#a');
    assert.ok(moved.y > y);
    await app.press('Control+z');
    await app.click('#add');
    await app.rest();
    assert.equal((await app.box('#c')).y, y);
    assert.ok((await app.box('#a')).y < y);
  },

  async 'Escape takes a drag back, in an app that keeps each move too'(app) {
    await app.mount('Controlled', { by: 'onDrag' });
    const { boxes } = await app.look();
    await app.hold('#a', 210, 0);
    await app.press('Escape');
    await app.page.mouse.up();
    const after = await app.look();
    assert.deepEqual(after.boxes, boxes);
    assert.match(after.calls.at(-1), /^onDragStop \[a\(0,0,2,2\) b\(2,0,/);
  },

  async 'a child that goes during its drag ends the drag'(app) {
    await app.mount('Plain');
    await app.hold('#a', 210, 0);
    await app.render({ ids: 'bcd' });
    const { calls, boxes } = await app.look();
    assert.equal(calls.filter((call) => call.startsWith('onDragStop')).length, 1);
    assert.equal(boxes.length, 4);
    await app.page.mouse.up();
    await app.drag('#c', 600, 0);
    assert.match((await app.look()).calls.at(-1), /^onLayoutChange \[b\(2,0,.* c\(6,0,3,2\)/);
  },

  async 'an item draws nothing around its child'(app) {
    await app.mount('Plain', ONE);
    await app.hold('#a', 100, 0);
    const look = await app.page.evaluate(() => {
      const style = getComputedStyle(document.querySelector('#a').parentElement);
      return [style.backgroundColor, style.boxShadow, style.borderRadius];
    });
    assert.deepEqual(look, ['rgba(0, 0, 0, 0)', 'none', '0px']);
  },

  async 'the dragged item is above the placeholder'(app) {
    await app.mount('Plain', ONE);
    await app.hold('#a', 120, 0);
    const stack = await app.page.evaluate(() =>
      document
        .elementsFromPoint(200, 50)
        .filter((element) => element.matches('.react-grid-item'))
        .map(({ id }) => id),
    );
    assert.deepEqual(stack, ['a', '']);
  },

  async 'any key is an item'(app) {
    const ids = ['__proto__', ' two words ', '0', '<b>'];
    await app.mount('Plain', { ids, layout: [{ i: 0, x: 5, y: 0, w: 2, h: 1 }] });
    const { boxes } = await app.look();
    assert.deepEqual(
      boxes.slice(1).map(({ box }) => box.join()),
      ['10,10,90,40', '10,60,90,40', '510,10,190,40', '10,110,90,40'],
    );
  },

  async 'what cannot be honoured warns once'(app) {
    const props = {
      ids: 'ab',
      layout: [
        { i: 'a', x: 0.5, y: 0, w: 2, h: 2 },
        { i: 'b', x: 4, y: 0, w: 'wide', h: 2 },
      ],
      allowMobileScroll: false,
      compactType: 'diagonal',
      dropConfig: { touchEnabled: true },
    };
    const warnings = await warningsOf(app, async () => {
      await app.mount('Plain', props);
      await app.render(props);
      await app.mount('Mistaken');
      await app.resize('a', 100, 0);
      await app.rest();
    });
    const causes = [
      'touchEnabled',
      'allowMobileScroll',
      '"diagonal"',
      'fractions',
      'w is wide',
      'calcStyle',
      'no key',
      'arguments of onResize',
    ];
    const named = warnings.map((text) => causes.find((cause) => text.includes(cause)) ?? text);
    assert.deepEqual(named, causes);
  },
};

export async function testBeyond(test, app) {
  for (const [title, check] of Object.entries(TESTS)) await test.test(title, () => check(app));
}

export async function checkTouch(test, site) {
  const app = await openSite(test, site, { hasTouch: true });
  const device = await app.page.context().newCDPSession(app.page);
  const touch = (type, ...touchPoints) =>
    device.send('Input.dispatchTouchEvent', { type, touchPoints });
  async function slide(selector, dx, lifted) {
    const [x, y] = await app.middleOf(selector);
    await touch('touchStart', { x, y });
    if (lifted) await app.page.waitForSelector(lifted);
    for (const part of [0.5, 1]) await touch('touchMove', { x: x + dx * part, y });
    await app.rest();
    await touch('touchEnd');
    return (await outline(app)).at(-1);
  }
  await app.mount('Plain', ONE);
  assert.equal(await slide('#a', 300, '.react-draggable-dragging'), 'onLayoutChange [a(3,0,2,2)]');
  assert.equal(await slide('#a > .react-resizable-handle', 100), 'onLayoutChange [a(3,0,3,2)]');
}
