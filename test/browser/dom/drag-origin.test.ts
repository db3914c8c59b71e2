import { expect, fixture } from '@open-wc/testing';
import { dragOrigin, isValidSelector } from '../../../src/dom/drag/drag-origin.js';
import { centreOf } from '../../support/gestures.js';
import { mouse, resetInput } from '../../support/input.js';

const mount = (content: string) =>
  fixture<HTMLElement>(`<x-item style="display:block;width:300px">${content}</x-item>`);

async function originAt(root: HTMLElement, at: { x: number; y: number }, selectors = {}) {
  let origin: unknown = 'no press';
  const listener = (event: PointerEvent) => (origin = dragOrigin(event, root, selectors));
  root.addEventListener('pointerdown', listener, { once: true });
  await mouse.click(at.x, at.y);
  return origin;
}

describe('dragOrigin', () => {
  afterEach(resetInput);

  const cases: [string, string | null, object?][] = [
    ['<p id="at">text</p>', 'body'],
    ['<button id="at">Go</button>', 'body'],
    ['<input id="at" type="button" value="Go">', 'body'],
    ['<input id="at">', null],
    ['<textarea id="at"></textarea>', null],
    ['<div contenteditable><b id="at">text</b></div>', null],
    ['<p id="at" draggable="true">text</p>', null],
    ['<div data-grid-no-drag><p id="at">text</p></div>', null],
    ['<div class="map"><p id="at">text</p></div>', null, { cancel: '.map' }],
    ['<h2 data-grid-handle>title <dialog open id="at">text</dialog></h2>', null],
    ['text <dialog open><h2 id="at" data-grid-handle>title</h2></dialog>', 'handle'],
    ['<h2><b id="at">title</b></h2>', 'handle', { handle: 'h2' }],
    ['<h2><b id="at">title</b></h2>', null, { handle: 'h2', cancel: 'b' }],
    ['<h2>title</h2><p id="at">text</p>', null, { handle: 'h2' }],
    ['<h2 id="at" data-grid-handle>title</h2>', 'handle'],
    ['<h2 data-grid-handle>title</h2><p id="at">text</p>', null],
    ['<x-item><h2 data-grid-handle>title</h2></x-item><p id="at">text</p>', 'body'],
    ['<x-item><h2 id="at">title</h2></x-item>', null, { handle: 'h2' }],
  ];
  for (const [content, expected, selectors] of cases) {
    for (const inShadow of [false, true]) {
      const title = `${content} ${JSON.stringify(selectors ?? {})}`;
      it(`is ${expected} for ${title}${inShadow ? ' in a shadow root' : ''}`, async () => {
        const root = await mount('<div></div>');
        const holder = root.firstElementChild!;
        const parent = inShadow ? holder.attachShadow({ mode: 'open' }) : holder;
        parent.innerHTML = content;
        const at = centreOf(parent.querySelector('#at')!);
        expect(await originAt(root, at, selectors)).to.equal(expected);
      });
    }
  }

  it('is null on a scrollbar, and not beside it', async () => {
    const root = await mount(
      '<div style="height:100px;overflow:auto"><div style="height:400px"></div></div>',
    );
    const { right, top } = root.getBoundingClientRect();
    expect(await originAt(root, { x: right - 40, y: top + 20 })).to.equal('body');
    // Some engines keep a press on a scrollbar from the page altogether.
    expect(await originAt(root, { x: right - 4, y: top + 20 })).to.be.oneOf([null, 'no press']);
  });

  it('is null in a dialog opened from the root', async () => {
    const root = await mount('<dialog>text</dialog>');
    root.querySelector('dialog')!.showModal();
    expect(await originAt(root, centreOf(root.firstElementChild!))).to.equal(null);
  });

  it('tells valid selectors from others', () => {
    expect(['.a > b', '', '..a', '<img>'].map(isValidSelector)).to.eql([true, false, false, false]);
  });
});
