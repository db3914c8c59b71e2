import { expect, fixture, oneEvent } from '@open-wc/testing';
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
import { emulate, itNeeds, keyboard, mouse, resetInput, touch } from '../../support/input.js';

/** A 200 by 100 box at (300, 300). With `drag`, it is inside a `<drag-box>` with those attributes. */
async function scene(
  attributes = '',
  { content = '', parent = '', drag = null as string | null } = {},
) {
  const markup = `<resize-box ${attributes} width="200" height="100">${content}</resize-box>`;
  const root = await fixture<HTMLElement>(
    `<div style="position:absolute;left:250px;top:250px;width:400px;height:300px;${parent}">
      <div style="padding:50px">${drag === null ? markup : `<drag-box ${drag}>${markup}</drag-box>`}</div></div>`,
  );
  const box = root.querySelector('resize-box')!;
  await box.updateComplete;
  const handle = (name = 'se') => box.shadowRoot!.querySelector(`[part~="handle-${name}"]`)!;
  return { root, box, handle, log: record(box, 'boxresizestart', 'boxresize', 'boxresizeend') };
}

type Box = HTMLElementTagNameMap['resize-box'];

/** Checks the properties and the screen. */
function expectSize(box: Box, width: number, height: number) {
  expect([box.width, box.height]).to.eql([width, height]);
  expect([box.offsetWidth, box.offsetHeight]).to.eql([width, height]);
}

describe('<resize-box>', () => {
  afterEach(async () => {
    await resetInput();
    scrollTo(0, 0);
  });

  it('resizes by its corner, with events and a state, and writes no markup', async () => {
    const { root, box, handle, log } = await scene('style="padding:8px;border:2px solid"');
    const markup = root.outerHTML;
    await hold(handle(), 30, 40);
    expect(box.matches(':state(resizing)')).to.equal(true);
    await mouse.up();
    expectSize(box, 230, 140);
    expect(log).to.eql([
      { type: 'boxresizestart', width: 200, height: 100, handle: 'se' },
      { type: 'boxresize', width: 230, height: 140, handle: 'se' },
      { type: 'boxresizeend', width: 230, height: 140, handle: 'se', canceled: false },
    ]);
    expect([box.matches(':state(resizing)'), root.outerHTML]).to.eql([false, markup]);
  });

  it('is not slowed by a transition that the page gives it', async () => {
    const slow = 'style="transition:all 9s"';
    const { box, handle } = await scene(`handles="nw se" ${slow}`, { drag: slow });
    for (const animation of document.getAnimations()) animation.finish();
    (handle() as HTMLElement).focus();
    for (let i = 0; i < 3; i++) await keyboard.press('ArrowRight');
    expectSize(box, 230, 100);
    await dragBy(handle('nw'), -40, -20);
    expectNear(box.getBoundingClientRect(), { left: 260, right: 530, bottom: 400 });
  });

  for (const name of ['n', 'e', 's', 'w', 'ne', 'nw', 'se', 'sw']) {
    it(`moves only the ${name} side inside a <drag-box>`, async () => {
      const { box, handle } = await scene('handles="all"', { drag: '' });
      const moveBy = await hold(handle(name), -10, -10);
      await moveBy(20, 30);
      expectNear(box.getBoundingClientRect(), {
        left: name.includes('w') ? 320 : 300,
        right: name.includes('e') ? 520 : 500,
        top: name.includes('n') ? 330 : 300,
        bottom: name.includes('s') ? 430 : 400,
      });
    });
  }

  for (const [attributes, name, by, size] of [
    ['handles="nw"', 'nw', [-30, -20], [230, 120]],
    ['', 'se', [-250, -250], [10, 10]],
    ['min-width="150" min-height="80"', 'se', [-100, -100], [150, 80]],
    ['max-width="220" max-height="110"', 'se', [100, 100], [220, 110]],
    ['axis="x"', 'se', [30, 40], [230, 100]],
    ['axis="y"', 'se', [30, 40], [200, 140]],
    ['snap="25 10"', 'se', [30, 44], [225, 140]],
    ['lock-aspect-ratio', 'se', [100, 0], [280, 140]],
    ['lock-aspect-ratio handles="s"', 's', [0, 50], [300, 150]],
    ['lock-aspect-ratio max-height="120"', 'se', [200, 200], [240, 120]],
    ['lock-aspect-ratio min-height="80"', 'se', [-150, -80], [160, 80]],
    ['dir="rtl"', 'se', [-30, 20], [230, 120]],
  ] as const) {
    it(`with ${attributes || 'defaults'}, pulled by ${by}, is ${size}`, async () => {
      const { box, handle } = await scene(attributes);
      await dragBy(handle(name), by[0], by[1]);
      expectSize(box, size[0], size[1]);
    });
  }

  it('shows only the handles that can do something', async () => {
    const counts = [];
    for (const attributes of ['', 'axis="x"', 'axis="none"', 'disabled']) {
      const { box } = await scene(`handles="all" ${attributes}`);
      counts.push(box.shadowRoot!.querySelectorAll('[part~=handle]').length);
    }
    expect(counts).to.eql([8, 6, 0, 0]);
  });

  it('takes a slotted grip, a handle size, and mirrored cursors', async () => {
    const { box, handle } = await scene('style="--grid-handle-size:30px"', {
      content: '<b slot="handle-se">+</b>',
    });
    expectNear(handle().getBoundingClientRect(), { width: 30, height: 30, right: 500 });
    expect(handle().querySelector('i')!.offsetWidth).to.equal(0);
    await dragBy(box.querySelector('b')!, 10, 10);
    expectSize(box, 210, 110);
    expect(getComputedStyle(handle()).cursor).to.equal('nwse-resize');
    box.dir = 'rtl';
    expect(getComputedStyle(handle()).cursor).to.equal('nesw-resize');
  });

  for (const [parent, drag] of [
    ['scale:0.5', ''],
    ['rotate:20deg', ''],
    ['', 'offset="-50% -50%"'],
    ['', 'style="position:absolute;right:0;bottom:0"'],
  ]) {
    it(`keeps the handle under the pointer and the far corner still with ${parent}${drag}`, async () => {
      const { handle } = await scene('handles="nw se"', { parent, drag });
      const [near, far] = [centreOf(handle('nw')), centreOf(handle('se'))];
      const moveBy = await hold(handle('nw'), -10, -10);
      await moveBy(-40, -30);
      expectNear(centreOf(handle('nw')), { x: near.x - 40, y: near.y - 30 });
      expectNear(centreOf(handle('se')), far);
    });
  }

  it('keeps the far corner still under zoom: 2', async () => {
    const { root, box } = await scene('handles="nw"', { parent: 'zoom:2;left:0;top:0', drag: '' });
    await mouse.move(110, 110);
    await mouse.down();
    await mouse.move(90, 100);
    await mouse.move(70, 50);
    const { x, y } = root.querySelector('drag-box')!;
    expect([box.width, box.height, x, y]).to.eql([220, 130, -20, -30]);
  });

  it('stops at the bounds of its <drag-box>', async () => {
    const { root, box, handle } = await scene('handles="all"', { drag: 'bounds="#area"' });
    root.id = 'area';
    await dragBy(handle('nw'), -200, -200);
    await dragBy(handle('se'), 400, 400);
    expectNear(box.getBoundingClientRect(), { x: 250, y: 250, width: 400, height: 300 });
  });

  it('leaves a <drag-box> in it, or further out, where it is', async () => {
    const root =
      await fixture(`<drag-box x="100"><div><resize-box handles="w" width="200" height="100">
      <drag-box bounds="parent" style="width:50px;height:50px"></drag-box></resize-box></div></drag-box>`);
    const box = root.querySelector('resize-box')!;
    const inner = root.querySelector('drag-box')!;
    await dragBy(box.shadowRoot!.querySelector('[part~=handle]')!, -50, 0);
    await dragBy(inner, 400, 0);
    expect([(root as typeof inner).x, box.width, inner.x]).to.eql([100, 250, 200]);
  });

  it('follows and ends over its own iframe', async () => {
    const { box, handle, log } = await scene();
    box.innerHTML = '<iframe srcdoc="text" style="width:100%;height:100%;border:0"></iframe>';
    await oneEvent(box.firstElementChild!, 'load');
    await dragBy(handle(), -100, -50);
    expectSize(box, 100, 50);
    expect(log.at(-1)).to.include({ type: 'boxresizeend', canceled: false });
  });

  it('follows scrolling, but not the scrolling that its own shrinking causes', async () => {
    const { box, handle } = await scene();
    box.height = 2000;
    await box.updateComplete;
    scrollTo(0, 9999);
    const moveBy = await hold(handle(), 0, -30);
    await frames(5);
    expect(box.height).to.equal(1970);
    scrollBy(0, -100);
    await frames(3);
    await moveBy(0, -40);
    expect(box.height).to.equal(1860);
  });

  it('leaves a side that it has not changed to CSS, and all of them after Escape', async () => {
    const { box, handle, log } = await scene('', { content: 'text', drag: '' });
    box.width = box.height = undefined;
    box.style.cssText = 'width:120px;height:70px';
    await box.updateComplete;
    await hold(handle(), 30, 0);
    expect([box.width, box.height, box.offsetWidth]).to.eql([150, undefined, 150]);
    await keyboard.press('Escape');
    expect([box.width, box.offsetWidth]).to.eql([undefined, 120]);
    expect(log.at(-1)).to.include({ width: 120, height: 70, canceled: true });
  });

  for (const [name, interrupt] of Object.entries({
    Escape: () => keyboard.press('Escape'),
    disabling: (box: Box) => (box.disabled = true),
    removal: (box: Box) => box.parentElement!.remove(),
  })) {
    it(`returns on ${name}, with its <drag-box>`, async () => {
      const { root, box, handle, log } = await scene('handles="nw"', { drag: '' });
      const mover = root.querySelector('drag-box')!;
      await hold(handle('nw'), -30, -30);
      await interrupt(box);
      await mouse.up();
      expect([box.width, box.height, mover.x, mover.y]).to.eql([200, 100, 0, 0]);
      expect(log.filter(({ type }) => type === 'boxresizeend')).to.eql([
        { type: 'boxresizeend', width: 200, height: 100, handle: 'nw', canceled: true },
      ]);
    });
  }

  it('refuses a cancelled start', async () => {
    const { box, handle, log } = await scene();
    box.addEventListener('boxresizestart', (event) => event.preventDefault());
    await dragBy(handle(), 30, 30);
    expectSize(box, 200, 100);
    expect(log).to.have.length(1);
  });

  it('lets the page own the size, writing it a frame later', async () => {
    const { box, handle } = await scene('handles="w"', { drag: '' });
    box.addEventListener('boxresize', (event) => {
      event.preventDefault();
      requestAnimationFrame(() => (box.width = Math.min(event.detail.width, 250)));
    });
    await dragBy(handle('w'), -30, 0);
    await frames(2);
    expectNear(box.getBoundingClientRect(), { left: 270, right: 500 });
    await keyboard.press('ArrowLeft');
    await frames(2);
    expectNear(box.getBoundingClientRect(), { left: 260, right: 500 });
    await dragBy(handle('w'), -100, 0);
    await frames(2);
    expectNear(box.getBoundingClientRect(), { left: 250, right: 500 });
  });

  it('resizes by arrow keys from one tab stop, and says its size', async () => {
    const { box } = await scene('handles="all"');
    expect(box.shadowRoot!.querySelectorAll('[tabindex]')).to.have.length(1);
    box.focus();
    for (const key of ['ArrowRight', 'Shift+ArrowUp']) await keyboard.press(key);
    expectSize(box, 210, 99);
    expect(box.shadowRoot!.querySelector('[aria-live]')!.textContent).to.equal('210 wide, 99 high');
    await expect(box).to.be.accessible();
  });

  it('keeps the ratio and the snap by keyboard', async () => {
    const { box } = await scene('lock-aspect-ratio snap="20"');
    box.focus();
    await keyboard.press('ArrowDown');
    expectSize(box, 240, 120);
  });

  itNeeds('touch', 'resizes under a finger at once', async () => {
    const { box, handle } = await scene();
    const { x, y } = centreOf(handle());
    await touch.start(x, y);
    await touch.move(x + 30, y + 40);
    await touch.end();
    expectSize(box, 230, 140);
  });

  itNeeds('emulate', 'shows its grip in forced colours and hides it in print', async () => {
    const { handle } = await scene();
    const opacity = () => getComputedStyle(handle().querySelector('i')!).opacity;
    await mouse.move(1, 1);
    await emulate({ forcedColors: 'active' });
    const forced = opacity();
    await emulate({ forcedColors: null, media: 'print' });
    const printed = getComputedStyle(handle()).display;
    await emulate({ media: null });
    expect([forced, printed]).to.eql(['1', 'none']);
  });

  for (const [attributes, message] of [
    ['min-width="150" max-width="100"', 'ignores max-width: 100 is below min-width, 150.'],
    ['min-height="tall"', 'ignores min-height: "tall"'],
    ['handles="up"', 'ignores handles: "up"'],
  ]) {
    it(`reports ${attributes} once, and still resizes`, async () => {
      const errors = await loggedErrors(async () => {
        const { box, handle } = await scene(attributes);
        await dragBy(handle(), 20, 10);
        expectSize(box, 220, 110);
      });
      expect(errors).to.have.length(1);
      expect(errors[0]).to.contain(message);
    });
  }
});
