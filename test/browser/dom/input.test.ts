import { expect, fixture, html } from '@open-wc/testing';
import {
  emulate,
  itNeeds,
  keyboard,
  mouse,
  pen,
  resetInput,
  setViewport,
  touch,
} from '../../support/input.js';

/** Collects one line per trusted event, as `describeEvent` words it. */
function record(target, types, describeEvent) {
  const lines = [];
  for (const type of types.split(' ')) {
    target.addEventListener(type, (event) => {
      if (event.isTrusted) lines.push(`${type} ${describeEvent(event)}`);
    });
  }
  return lines;
}

const position = (event) => `${event.pointerType} ${event.clientX},${event.clientY}`;
const pointerEvents = 'pointerdown pointermove pointerup pointercancel';
const pad = () =>
  fixture(html`<div style="height: 400px; touch-action: none; user-select: none"></div>`);
const scroller = () =>
  fixture(
    html`<div style="height: 400px; overflow: auto"><div style="height: 2000px"></div></div>`,
  );

describe('the input helpers', () => {
  afterEach(resetInput);

  it('start in a visible, focused page of 1300 by 900 that allows motion', () => {
    expect([innerWidth, innerHeight]).to.eql([1300, 900]);
    expect(document.visibilityState).to.equal('visible');
    expect(document.hasFocus()).to.equal(true);
    expect(matchMedia('(prefers-reduced-motion: reduce)').matches).to.equal(false);
  });

  it('drag the mouse in steps, each delivered before the call resolves', async () => {
    const element = await pad();
    await mouse.move(100, 100);
    const seen = record(element, pointerEvents, (event) => `${position(event)} ${event.buttons}`);
    await mouse.down();
    expect(seen.splice(0)).to.include('pointerdown mouse 100,100 1');
    await mouse.move(140, 120, 2);
    expect(seen.splice(0)).to.eql(['pointermove mouse 120,110 1', 'pointermove mouse 140,120 1']);
    await mouse.up();
    expect(seen).to.include('pointerup mouse 140,120 0');
  });

  it('keep a captured mouse outside the element', async () => {
    const element = await pad();
    element.addEventListener('pointerdown', (event) => element.setPointerCapture(event.pointerId));
    const seen = record(element, 'pointerup', position);
    await mouse.move(100, 100);
    await mouse.down();
    await mouse.move(1200, 800, 2);
    await mouse.up();
    expect(seen).to.eql(['pointerup mouse 1200,800']);
  });

  itNeeds('otherButtons', 'press each button, and carry on after a right click', async () => {
    const seen = record(await pad(), 'pointerdown pointerup', (event) => event.button);
    await mouse.move(100, 100);
    for (const button of ['right', 'middle', 'left']) {
      await mouse.down(button);
      await mouse.up(button);
    }
    expect(seen).to.eql(
      [2, 1, 0].flatMap((button) => [`pointerdown ${button}`, `pointerup ${button}`]),
    );
  });

  it('click with a modifier held', async () => {
    const seen = record(await pad(), 'click', (event) => event.shiftKey);
    await keyboard.down('Shift');
    await mouse.click(100, 100);
    await keyboard.up('Shift');
    await mouse.click(200, 100);
    expect(seen).to.eql(['click true', 'click false']);
  });

  it('press a key in the middle of a drag', async () => {
    const element = await pad();
    element.tabIndex = 0;
    await mouse.move(100, 100);
    await mouse.down();
    const seen = record(
      element,
      'keydown pointermove pointerup',
      (event) => event.key ?? event.buttons,
    );
    await keyboard.press('Escape');
    await mouse.move(150, 100);
    await mouse.up();
    expect(seen).to.eql(['keydown Escape', 'pointermove 1', 'pointerup 0']);
  });

  it('type, press chords and move focus with Tab', async () => {
    const form = await fixture(html`<div><input /><button>Next</button></div>`);
    const [field, button] = form.children;
    field.focus();
    await keyboard.type('Hi 2+');
    expect(field.value).to.equal('Hi 2+');
    await keyboard.press('Tab');
    expect(document.activeElement === button).to.equal(true);
    const seen = record(button, 'keydown', (event) => `${event.key} ${event.shiftKey}`);
    for (const chord of ['Shift+ArrowDown', 'Space', 'Enter']) await keyboard.press(chord);
    expect(seen.slice(1)).to.eql([
      'keydown ArrowDown true',
      'keydown   false',
      'keydown Enter false',
    ]);
    await keyboard.press('Shift+Tab');
    expect(document.activeElement === field).to.equal(true);
  });

  it('release whatever is held', async () => {
    const element = await pad();
    element.tabIndex = 0;
    const seen = record(element, 'pointerup keyup', (event) => event.key ?? event.button);
    await mouse.move(100, 100);
    await mouse.down();
    await keyboard.down('a');
    await resetInput();
    expect(seen).to.eql(['pointerup 0', 'keyup a']);
  });

  itNeeds('wheel', 'scroll with the wheel', async () => {
    const element = await scroller();
    await mouse.move(100, 100);
    await mouse.wheel(0, 120);
    expect(element.scrollTop).to.be.closeTo(120, 20);
  });

  itNeeds('touch', 'follow a finger', async () => {
    const seen = record(await pad(), pointerEvents, position);
    await touch.start(100, 100);
    await touch.move(180, 100, 0, 2);
    await touch.end();
    expect(seen).to.eql([
      'pointerdown touch 100,100',
      'pointermove touch 140,100',
      'pointermove touch 180,100',
      'pointerup touch 180,100',
    ]);
  });

  itNeeds('touch', 'tell two fingers apart', async () => {
    const seen = record(await pad(), 'pointerdown pointerup', position);
    await touch.start(100, 100);
    await touch.start(300, 100, 1);
    await touch.end(1);
    await touch.end();
    expect(seen).to.eql([
      'pointerdown touch 100,100',
      'pointerdown touch 300,100',
      'pointerup touch 300,100',
      'pointerup touch 100,100',
    ]);
  });

  itNeeds('touchScroll', 'scroll with a swipe', async () => {
    const element = await scroller();
    await touch.start(100, 350);
    await touch.move(100, 100, 0, 5);
    expect(element.scrollTop).to.be.above(100);
  });

  itNeeds('touchCancel', 'cancel a touch', async () => {
    const seen = record(await pad(), 'pointerup pointercancel', (event) => event.pointerType);
    await touch.start(100, 100);
    await touch.cancel();
    expect(seen).to.eql(['pointercancel touch']);
  });

  itNeeds('pen', 'follow a pen', async () => {
    const seen = record(await pad(), pointerEvents, position);
    await pen.down(100, 100);
    await pen.move(150, 100);
    await pen.up();
    expect(seen.slice(-3)).to.eql([
      'pointerdown pen 100,100',
      'pointermove pen 150,100',
      'pointerup pen 150,100',
    ]);
  });

  itNeeds('nativeDrag', 'drag and drop natively', async () => {
    const { children } = await fixture(
      html`<div>
        <div draggable="true" style="height: 100px">From</div>
        <div style="height: 300px"></div>
      </div>`,
    );
    const [source, target] = children;
    source.addEventListener('dragstart', (event) =>
      event.dataTransfer.setData('text/plain', 'chart'),
    );
    for (const type of ['dragenter', 'dragover', 'drop'])
      target.addEventListener(type, (event) => event.preventDefault());
    const seen = record(target, 'drop', (event) => event.dataTransfer.getData('text/plain'));
    await mouse.move(100, 50);
    await mouse.down();
    await mouse.move(100, 300, 5);
    await mouse.up();
    expect(seen).to.eql(['drop chart']);
  });

  itNeeds('emulate', 'emulate media features and restore them', async () => {
    const queries = [
      'print',
      '(prefers-reduced-motion)',
      '(forced-colors)',
      '(prefers-color-scheme: dark)',
    ];
    const matching = () => queries.filter((query) => matchMedia(query).matches);
    await emulate({
      media: 'print',
      reducedMotion: 'reduce',
      forcedColors: 'active',
      colorScheme: 'dark',
    });
    expect(matching()).to.eql(queries);
    await emulate({ media: null, reducedMotion: null, forcedColors: null, colorScheme: null });
    expect(matching()).to.eql([]);
  });

  itNeeds('viewport', 'resize the viewport', async () => {
    for (const [width, height] of [
      [500, 600],
      [1300, 900],
    ]) {
      await setViewport({ width, height });
      expect([innerWidth, innerHeight]).to.eql([width, height]);
    }
  });
});
