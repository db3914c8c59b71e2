import { expect, fixture, waitUntil } from '@open-wc/testing';
import '../../../src/boxes.js';
import {
  centreOf,
  dragBy,
  expectNear,
  frames,
  hold,
  loggedErrors,
  record,
} from '../../support/gestures.js';
import { itNeeds, keyboard, mouse, resetInput, touch } from '../../support/input.js';

/** A 100 by 60 box at (200, 200), in a parent of 400 by 300. */
async function scene(attributes = '', { content = '', parent = '', style = '' } = {}) {
  const root = await fixture<HTMLElement>(
    `<main style="position:absolute;left:150px;top:150px;padding:50px">
      <div style="width:400px;height:300px;${parent}">
        <drag-box ${attributes} style="width:100px;height:60px;${style}">${content}</drag-box>
      </div></main>`,
  );
  const box = root.querySelector('drag-box')!;
  await box.updateComplete;
  return { root, box, log: record(box, 'boxdragstart', 'boxdrag', 'boxdragend') };
}

/** Checks the properties and the screen. */
function expectAt(box: HTMLElementTagNameMap['drag-box'], x: number, y: number) {
  expect([box.x, box.y]).to.eql([x, y]);
  expectNear(box.getBoundingClientRect(), { x: 200 + x, y: 200 + y }, 0.1);
}

describe('<drag-box>', () => {
  afterEach(async () => {
    await resetInput();
    scrollTo(0, 0);
  });

  it('drags from its start position, with events and states, and writes no markup', async () => {
    const { root, box, log } = await scene('x="10" y="20"');
    const markup = root.outerHTML;
    const bubbled = record(root, 'boxdrag');
    expectAt(box, 10, 20);
    expect(box.matches(':state(dragged)')).to.equal(false);
    await hold(box, 30, 40);
    expect(box.matches(':state(dragging)')).to.equal(true);
    await mouse.up();
    expectAt(box, 40, 60);
    const still = { deltaX: 0, deltaY: 0 };
    expect(log).to.eql([
      { type: 'boxdragstart', x: 10, y: 20, ...still, lastX: 10, lastY: 20 },
      { type: 'boxdrag', x: 40, y: 60, deltaX: 30, deltaY: 40, lastX: 10, lastY: 20 },
      { type: 'boxdragend', x: 40, y: 60, ...still, lastX: 40, lastY: 60, canceled: false },
    ]);
    expect(box.matches(':state(dragged):not(:state(dragging))')).to.equal(true);
    expect([root.outerHTML, bubbled]).to.eql([markup, []]);
  });

  for (const [attributes, by, at] of [
    ['axis="x"', [30, 40], [30, 0]],
    ['axis="y"', [30, 40], [0, 40]],
    ['axis="none"', [30, 40], [0, 0]],
    ['disabled', [30, 40], [0, 0]],
    ['disabled="false"', [30, 40], [30, 40]],
    ['drag-threshold="60"', [30, 40], [0, 0]],
    ['snap="25 10"', [30, 44], [25, 40]],
    ['snap="25"', [30, 44], [25, 50]],
    ['bounds="parent"', [600, 500], [300, 240]],
    ['bounds="parent"', [-100, -100], [0, 0]],
    ['bounds="main"', [600, -100], [300, 0]],
    ['bounds="html"', [-245, -225], [-200, -200]],
    [`bounds='{"left":-20,"bottom":15}'`, [-100, 100], [-20, 15]],
  ] as const) {
    it(`with ${attributes}, dragged by ${by}, is at ${at}`, async () => {
      const { box } = await scene(attributes);
      await dragBy(box, by[0], by[1]);
      expectAt(box, at[0], at[1]);
    });
  }

  it('comes off a bound only when the pointer is back', async () => {
    const { box } = await scene('bounds="parent"');
    const moveBy = await hold(box, -100, 0);
    await moveBy(-50, 0);
    expectAt(box, 0, 0);
    await moveBy(20, 0);
    expectAt(box, 20, 0);
  });

  for (const parent of ['scale:0.5', 'rotate:20deg']) {
    it(`stays under the pointer and inside its bounds under ${parent}`, async () => {
      const { box } = await scene('bounds="parent"', { parent });
      const { x, y } = centreOf(box);
      const moveBy = await hold(box, 40, 50);
      expectNear(centreOf(box), { x: x + 40, y: y + 50 });
      await moveBy(600, 600);
      expect([box.x, box.y]).to.eql([300, 240]);
    });
  }

  it('moves half as far under zoom: 2', async () => {
    const { box } = await scene('bounds="parent"', { parent: 'zoom:2' });
    await mouse.move(250, 250);
    await mouse.down();
    await mouse.move(290, 310);
    expect([box.x, box.y]).to.eql([20, 30]);
    await mouse.move(1200, 850);
    expect([box.x, box.y]).to.eql([300, 240]);
  });

  for (const position of ['relative', 'absolute', 'fixed']) {
    it(`stays under the pointer when the page scrolls, with position: ${position}`, async () => {
      const { box } = await scene('', { parent: 'height:3000px', style: `position:${position}` });
      const { x, y } = centreOf(box);
      await hold(box, 10, 10);
      scrollTo(0, 100);
      await frames(3);
      expectNear(centreOf(box), { x: x + 10, y: y + 10 });
    });
  }

  it('adds an offset to what is drawn, not to what is reported', async () => {
    const { box, log } = await scene('offset="-50% calc(5px + 5px)"');
    await dragBy(box, 20, 0);
    expect(log[1]).to.include({ x: 20, y: 0 });
    expectNear(box.getBoundingClientRect(), { x: 170, y: 210 });
    box.offset = { x: 5, y: '100%' };
    await box.updateComplete;
    expectNear(box.getBoundingClientRect(), { x: 225, y: 260 });
  });

  it('drags only by its handle, less what is cancelled', async () => {
    const { box } = await scene('drag-handle="header" drag-cancel="b"', {
      content: '<header><i>title</i> <b>close</b></header><div>body</div>',
    });
    for (const selector of ['div', 'b', 'i']) await dragBy(box.querySelector(selector)!, 20, 0);
    expectAt(box, 20, 0);
  });

  itNeeds('otherButtons', 'drags by the right button only with any-button', async () => {
    const { root, box } = await scene();
    root.addEventListener('contextmenu', (event) => event.preventDefault());
    for (const anyButton of [false, true]) {
      box.anyButton = anyButton;
      await mouse.move(250, 230);
      await mouse.down('right');
      await mouse.move(270, 230);
      await mouse.up('right');
      expectAt(box, anyButton ? 20 : 0, 0);
    }
  });

  it('blocks selection unless allow-select is set', async () => {
    const { box } = await scene('bounds=\'{"right":0}\'', { content: 'words '.repeat(6) });
    for (const allowSelect of [false, true]) {
      box.allowSelect = allowSelect;
      await mouse.move(202, allowSelect ? 228 : 208);
      await mouse.down();
      await mouse.move(280, allowSelect ? 228 : 208, 3);
      await mouse.up();
      expect(`${getSelection()}` !== '').to.equal(allowSelect);
    }
  });

  it('refuses a cancelled start', async () => {
    const { box, log } = await scene();
    box.addEventListener('boxdragstart', (event) => event.preventDefault());
    await dragBy(box, 30, 0);
    expectAt(box, 0, 0);
    expect(log).to.have.length(1);
  });

  it('lets the page own the position, through a cancel too', async () => {
    const { box } = await scene();
    box.addEventListener('boxdrag', (event) => {
      event.preventDefault();
      box.x = event.detail.x / 2;
    });
    const moveBy = await hold(box, 40, 40);
    await moveBy(80, 80);
    expectAt(box, 40, 0);
    await keyboard.press('Escape');
    expectAt(box, 0, 0);
  });

  it('carries on from a position written mid-drag, but not from a late echo', async () => {
    const { box } = await scene();
    const moveBy = await hold(box, 10, 0);
    await moveBy(20, 0);
    box.x = 10;
    await moveBy(30, 0);
    expectAt(box, 30, 0);
    box.y = 100;
    await moveBy(40, 5);
    expectAt(box, 40, 105);
    await keyboard.press('Escape');
    expectAt(box, 0, 100);
  });

  type Box = HTMLElementTagNameMap['drag-box'];
  for (const [name, interrupt] of Object.entries({
    Escape: () => keyboard.press('Escape'),
    disabling: (box: Box) => (box.disabled = true),
    removal: (box: Box) => box.remove(),
  })) {
    it(`returns on ${name}, and works afterwards`, async () => {
      const { root, box, log } = await scene();
      await hold(box, 30, 30);
      await interrupt(box);
      await mouse.up();
      expect(log.filter(({ type }) => type === 'boxdragend')).to.have.length(1);
      expect(log.at(-1)).to.include({ x: 0, y: 0, canceled: true });
      box.disabled = false;
      root.firstElementChild!.append(box);
      await dragBy(box, 10, 0);
      expectAt(box, 10, 0);
    });
  }

  it('moves only the inner of two boxes', async () => {
    const { box } = await scene('', { content: '<drag-box>inner</drag-box>' });
    const inner = box.querySelector('drag-box')!;
    await dragBy(inner, 20, 0);
    expect([box.x, inner.x]).to.eql([0, 20]);
  });

  it('moves by arrow keys, within bounds, and says where it is', async () => {
    const { box, log } = await scene('bounds="parent" label="notes"', { content: '<input>' });
    box.messages = { moved: ({ x, y }) => `${x}/${y}` };
    box.focus();
    for (const key of ['ArrowRight', 'Shift+ArrowDown', 'ArrowUp']) await keyboard.press(key);
    expectAt(box, 10, 0);
    expect(log.slice(0, 3).map(({ type }) => type)).to.eql([
      'boxdragstart',
      'boxdrag',
      'boxdragend',
    ]);
    expect(box.shadowRoot!.querySelector('[aria-live]')!.textContent).to.equal('10/0');
    expect(box.shadowRoot!.activeElement!.ariaLabel).to.contain('notes');
    await keyboard.press('Tab');
    await keyboard.press('ArrowRight');
    expect(document.activeElement!.localName).to.equal('input');
    expectAt(box, 10, 0);
  });

  it('is accessible, and has no tab stop when disabled', async () => {
    const { box } = await scene('', { content: '<button>Go</button>' });
    await expect(box).to.be.accessible();
    box.disabled = true;
    await box.updateComplete;
    expect(box.shadowRoot!.querySelectorAll('[tabindex]')).to.have.length(0);
  });

  itNeeds('touch', 'lifts under a resting finger', async () => {
    const { box, log } = await scene('', { parent: 'height:3000px' });
    await touch.start(250, 230);
    await waitUntil(() => log.length);
    await touch.move(280, 150);
    await touch.end();
    expectAt(box, 30, -80);
  });

  itNeeds('touch', 'follows a finger at once with touch-delay="0"', async () => {
    const { box } = await scene('touch-delay="0"', { parent: 'height:3000px' });
    await touch.start(250, 230);
    await touch.move(280, 150);
    await touch.end();
    expectAt(box, 30, -80);
  });

  it('lets the page hear the press', async () => {
    const { root, box } = await scene();
    const heard = record(root, 'pointerdown', 'mousedown');
    await dragBy(box, 20, 0);
    expect(heard).to.eql([{ type: 'pointerdown' }, { type: 'mousedown' }]);
  });

  it('stops for good when a step disables it', async () => {
    const { box, log } = await scene();
    box.addEventListener('boxdrag', () => (box.disabled = true), { once: true });
    const moveBy = await hold(box, 20, 0);
    await moveBy(40, 0);
    expectAt(box, 0, 0);
    expect(log.at(-1)).to.include({ type: 'boxdragend', canceled: true });
  });

  it('converts attributes, and forgets those that are removed', async () => {
    const { box } = await scene('x="5" any-button disabled="false" snap="25" axis="x"');
    const read = () => [box.x, box.anyButton, box.disabled, box.snap, box.axis];
    expect(read()).to.eql([5, true, false, '25', 'x']);
    for (const name of box.getAttributeNames()) box.removeAttribute(name);
    expect(read()).to.eql([undefined, false, false, undefined, undefined]);
  });

  for (const [name, value] of [
    ['x', 'wide'],
    ['axis', 'z'],
    ['snap', '-5'],
    ['offset', '1px;color:red'],
    ['offset', '1px/* 1px/*/;color:red;/*/'],
    ['bounds', '#nowhere'],
    ['bounds', '..'],
    ['bounds', '{"left":5,"right":0}'],
    ['drag-handle', '>>'],
    ['drag-cancel', '['.repeat(2)],
  ]) {
    it(`reports ${name}="${value}" once, and still drags`, async () => {
      const errors = await loggedErrors(async () => {
        const { box } = await scene(`${name}='${value}'`);
        await dragBy(box, 20, 10);
        await dragBy(box, 20, 10);
        expectAt(box, 40, 20);
      });
      expect(errors).to.have.length(1);
      expect(errors[0]).to.contain(`<drag-box> ignores ${name}: ${JSON.stringify(value)}`);
    });
  }
});
