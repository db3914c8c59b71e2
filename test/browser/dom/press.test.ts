import { aTimeout, expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { allowTouchDrag, trackPress } from '../../../src/dom/drag/press.js';
import { frames, record } from '../../support/gestures.js';
import { itNeeds, keyboard, mouse, pen, resetInput, touch } from '../../support/input.js';

const FILL = 'display:block;width:100%;height:100%;border:0';
const TEXT = 'some words to select '.repeat(12);

/** A 200 px square at (100, 100) on a tall page, and a log of its presses. */
async function scene({ content = '', beside = '', options = {}, handlers = {} } = {}) {
  const root = await fixture<HTMLElement>(
    `<div style="position:absolute;left:0;top:0;width:900px;height:3000px">
      <div id="target" style="position:absolute;left:100px;top:100px;width:200px;height:200px">${content}</div>
      ${beside}</div>`,
  );
  const target = root.querySelector<HTMLElement>('#target')!;
  const press = { root, target, log: [] as string[], cancel() {}, pointerId: 0 };
  const hooks = handlers as Record<string, (scene: typeof press) => boolean | void>;
  allowTouchDrag(target);
  target.addEventListener('pointerdown', (event) => {
    press.pointerId = event.pointerId;
    press.cancel = trackPress(
      event,
      { target, threshold: 3, touchDelay: 250, ...options },
      {
        start: ({ x, y }) => (press.log.push(`start ${x},${y}`), hooks.start?.(press) ?? true),
        move: ({ x, y }) => (press.log.push(`move ${x},${y}`), hooks.move?.(press)),
        end: (canceled) => press.log.push(canceled ? 'cancel' : 'end'),
      },
    );
  });
  return press;
}

async function pressAndMove(x = 240, y = 200) {
  await mouse.move(200, 200);
  await mouse.down();
  await mouse.move(x, y);
}

describe('trackPress', () => {
  afterEach(async () => {
    await resetInput();
    getSelection()!.removeAllRanges();
    scrollTo(0, 0);
  });

  it('leaves a press that moves 2 px a click', async () => {
    const { target, log } = await scene({ content: `<button style="${FILL}">Go</button>` });
    const clicks = record(target.firstElementChild!, 'click');
    await pressAndMove(202);
    await mouse.up();
    expect([log, clicks.length]).to.eql([[], 1]);
  });

  const image = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>`;
  for (const [name, content] of [
    ['link', `<a href="#followed" style="${FILL}">Go</a>`],
    ['image', `<img alt="" src="${image}" style="${FILL}">`],
  ]) {
    it(`drags by a ${name} with no click, and the next click works`, async () => {
      const { root, log } = await scene({ content });
      let clicks = 0;
      root.addEventListener('click', (event) => (clicks++, event.preventDefault()));
      await pressAndMove(220);
      await mouse.move(240, 200);
      await mouse.up();
      expect([log, clicks]).to.eql([['start 200,200', 'move 220,200', 'move 240,200', 'end'], 0]);
      await mouse.click(150, 150);
      expect([clicks, location.hash]).to.eql([1, '']);
    });
  }

  for (const [kind, attributes] of [
    ['an iframe', ''],
    ['a sandboxed iframe', 'sandbox="allow-scripts"'],
  ]) {
    it(`follows a first move that jumps onto ${kind}, and ends there`, async () => {
      const { root, log } = await scene();
      root.insertAdjacentHTML(
        'beforeend',
        `<iframe ${attributes} srcdoc="text" style="position:absolute;left:400px;top:100px;width:300px;height:300px"></iframe>`,
      );
      await oneEvent(root.querySelector('iframe')!, 'load');
      await frames(3);
      await mouse.move(200, 200);
      await mouse.down();
      await frames(2);
      await mouse.move(500, 200);
      await mouse.move(550, 250);
      await mouse.up();
      await waitUntil(() => log.length > 3, log.join());
      expect(log).to.eql(['start 200,200', 'move 500,200', 'move 550,250', 'end']);
    });
  }

  it('follows a first move onto an iframe in an unrelated shadow root', async () => {
    const { root, log } = await scene({ beside: '<p></p>' });
    const shadow = root.querySelector('p')!.attachShadow({ mode: 'open' });
    shadow.innerHTML = `<iframe srcdoc="text" style="position:absolute;left:400px;top:100px"></iframe>`;
    await oneEvent(shadow.firstElementChild!, 'load');
    await pressAndMove(500);
    await mouse.move(550, 210);
    await mouse.up();
    expect(log).to.eql(['start 200,200', 'move 500,200', 'move 550,210', 'end']);
  });

  for (const inShadow of [false, true]) {
    it(`selects no text${inShadow ? ' in a shadow root' : ''}`, async () => {
      const { target } = await scene({ content: TEXT });
      if (inShadow) target.attachShadow({ mode: 'open' }).innerHTML = `<div>${TEXT}</div>`;
      // Each test presses elsewhere, or its press would be a second click.
      await mouse.move(inShadow ? 140 : 170, 110);
      await mouse.down();
      await mouse.move(250, 170, 4);
      expect(`${getSelection()}`).to.equal('');
    });
  }

  it('selects no text when the press is a second click', async () => {
    await scene({ content: TEXT });
    await mouse.click(110, 130);
    await mouse.down();
    await mouse.move(250, 170, 4);
    await waitUntil(() => `${getSelection()}` === '');
  });

  it('selects text with allowSelect', async () => {
    await scene({ content: TEXT, options: { allowSelect: true } });
    await mouse.move(110, 110);
    await mouse.down();
    await mouse.move(250, 170, 4);
    expect(`${getSelection()}`).to.contain('words');
  });

  it('takes Escape from an enclosing dialog, and the release after it is no click', async () => {
    const { root, target, log } = await scene();
    const dialog = root.appendChild(document.createElement('dialog'));
    dialog.style.cssText = 'margin:0;border:0;width:600px;height:600px';
    dialog.append(target);
    dialog.showModal();
    const clicks = record(root, 'click');
    await pressAndMove();
    await keyboard.press('Escape');
    await mouse.move(250, 200);
    await mouse.up();
    expect(log).to.eql(['start 200,200', 'move 240,200', 'cancel']);
    expect([dialog.open, clicks.length]).to.eql([true, 0]);
  });

  type Scene = Awaited<ReturnType<typeof scene>>;
  const send = ({ target, pointerId }: Scene, type: string) =>
    target.dispatchEvent(new PointerEvent(type, { pointerId, bubbles: true }));
  const interruptions: Record<string, (press: Scene) => unknown> = {
    'a context menu': (press) => send(press, 'contextmenu'),
    pointercancel: (press) => send(press, 'pointercancel'),
    'a move with no button down': (press) => send(press, 'pointermove'),
    'window blur': () => dispatchEvent(new Event('blur')),
    'the cancel function': (press) => (press.cancel(), press.cancel()),
    'removal of the target': (press) => press.target.remove(),
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    it(`ends once on ${name}, and the next press works`, async () => {
      const press = await scene();
      await pressAndMove();
      interrupt(press);
      await mouse.move(260, 200);
      await mouse.up();
      expect(press.log).to.eql(['start 200,200', 'move 240,200', 'cancel']);
      press.root.append(press.target);
      await pressAndMove();
      await mouse.up();
      expect(press.log.slice(3)).to.eql(['start 200,200', 'move 240,200', 'end']);
    });
  }

  it('carries on when focus moves within the page', async () => {
    const { root, log } = await scene({ beside: '<input><input>' });
    await pressAndMove();
    for (const input of root.querySelectorAll('input')) input.focus();
    await mouse.up();
    expect(log.at(-1)).to.equal('end');
  });

  it('has no end after a refused start', async () => {
    const { log } = await scene({ handlers: { start: () => false } });
    await pressAndMove();
    await mouse.move(260, 200);
    await mouse.up();
    expect(log).to.eql(['start 200,200']);
  });

  for (const [handler, expected] of [
    ['start', ['start 200,200', 'cancel']],
    ['move', ['start 200,200', 'move 240,200', 'cancel']],
  ] as const) {
    it(`ends once when ${handler} cancels`, async () => {
      const { log } = await scene({ handlers: { [handler]: (press: Scene) => press.cancel() } });
      await pressAndMove();
      await mouse.up();
      expect(log).to.eql(expected);
    });

    it(`ends once when ${handler} throws, and the error is not hidden`, async () => {
      const fail = () => {
        throw new Error('expected failure');
      };
      const { log } = await scene({ handlers: { [handler]: fail } });
      const { onerror } = window;
      let errors = 0;
      window.onerror = () => ++errors > 0;
      try {
        await pressAndMove();
        await mouse.up();
      } finally {
        window.onerror = onerror;
      }
      expect([log, errors]).to.eql([expected, 1]);
    });
  }

  it('gives a press to the first who asks', async () => {
    const { root, log } = await scene();
    const start = () => log.push('outer') > 0;
    root.addEventListener('pointerdown', (event) =>
      trackPress(
        event,
        { target: root, threshold: 0, touchDelay: 0 },
        { start, move() {}, end() {} },
      )(),
    );
    await pressAndMove();
    await mouse.up();
    expect(log).to.eql(['start 200,200', 'move 240,200', 'end']);
  });

  it('repeats the move when the page or a scroller in a shadow root scrolls', async () => {
    const { root, log } = await scene();
    const shadow = root.attachShadow({ mode: 'open' });
    shadow.innerHTML = `<div style="overflow:auto;height:500px"><div style="height:900px"><slot></slot></div></div>`;
    await pressAndMove();
    shadow.firstElementChild!.scrollTop = 20;
    await waitUntil(() => log.length === 3);
    scrollTo(0, 20);
    await waitUntil(() => log.length === 4);
    expect(log.slice(1)).to.eql(Array(3).fill('move 240,200'));
  });

  it('leaves no listener, capture or attribute behind', async () => {
    const press = await scene();
    const markup = document.documentElement.outerHTML;
    const signals: (AbortSignal | undefined)[] = [];
    const add = addEventListener;
    window.addEventListener = (type: string, listener: EventListener, options: any) => {
      if (/^(pointer|key|click|scroll|touch)/.test(type)) signals.push(options?.signal);
      add(type, listener, options);
    };
    await pressAndMove();
    window.addEventListener = add;
    expect(press.target.hasPointerCapture(press.pointerId)).to.equal(true);
    await mouse.up();
    expect(signals).to.not.have.length(0);
    await waitUntil(() => signals.every((signal) => signal?.aborted));
    expect(press.target.hasPointerCapture(press.pointerId)).to.equal(false);
    expect(document.documentElement.outerHTML).to.equal(markup);
    expect(document.adoptedStyleSheets).to.have.length(0);
  });

  itNeeds(['touch', 'touchScroll'], 'leaves a swipe to scroll', async () => {
    const { log } = await scene({ options: { touchDelay: 10_000 } });
    await touch.start(200, 280);
    await touch.move(200, 120, 0, 6);
    await waitUntil(() => scrollY > 0);
    // A finger that stops first starts no fling, which would run into the next test.
    await aTimeout(200);
    await touch.end();
    expect(log).to.eql([]);
  });

  itNeeds('touch', 'starts after a rest, holds the page and ignores a second finger', async () => {
    const { log } = await scene();
    await touch.start(200, 280);
    await waitUntil(() => log.length);
    await touch.move(200, 200);
    await touch.start(150, 150, 1);
    await touch.move(150, 110, 1);
    await touch.end(1);
    await touch.move(200, 120);
    await touch.end();
    expect(log).to.eql(['start 200,280', 'move 200,200', 'move 200,120', 'end']);
    expect(scrollY).to.equal(0);
  });

  itNeeds('touch', 'starts at once with no delay, and a tap still clicks', async () => {
    const { target, log } = await scene({ options: { touchDelay: 0 } });
    const clicks = record(target, 'click');
    await touch.start(200, 280);
    await touch.move(200, 200);
    await touch.end();
    expect([log, clicks.length, scrollY]).to.eql([['start 200,280', 'move 200,200', 'end'], 0, 0]);
    await touch.start(200, 200);
    await touch.end();
    await waitUntil(() => clicks.length === 1);
  });

  itNeeds('touch', 'opens no menu on a long press', async () => {
    const { target, log } = await scene();
    await touch.start(200, 200);
    await waitUntil(() => log.length);
    const menu = new MouseEvent('contextmenu', { bubbles: true, cancelable: true });
    expect([target.dispatchEvent(menu), log]).to.eql([false, ['start 200,200']]);
  });

  itNeeds(['touch', 'touchCancel'], 'cancels when the system takes the touch', async () => {
    const { log } = await scene();
    await touch.start(200, 200);
    await waitUntil(() => log.length);
    await touch.cancel();
    expect(log).to.eql(['start 200,200', 'cancel']);
  });

  itNeeds('pen', 'starts a pen that does not scroll like a mouse', async () => {
    const { log } = await scene({ options: { touchDelay: 10_000 } });
    await pen.down(200, 200);
    await pen.move(240, 200);
    await pen.up();
    expect(log).to.eql(['start 200,200', 'move 240,200', 'end']);
  });

  itNeeds('pen', 'has a pen that sends touch events rest first', async () => {
    const { target, log } = await scene({ options: { touchDelay: 10_000 } });
    await pen.down(200, 200);
    target.dispatchEvent(new Event('touchstart', { bubbles: true }));
    await pen.move(240, 200);
    await pen.up();
    expect(log).to.eql([]);
  });
});
