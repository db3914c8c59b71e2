import { expect } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  drag,
  expectLayout,
  grab,
  handleOf,
  itemOf,
  items,
  mount,
  mountBoard,
  moveOver,
  settle,
  sleep,
} from '../../support/board.js';
import { centreOf, dragBy, record } from '../../support/gestures.js';
import { keyboard, mouse } from '../../support/input.js';
import type { GridBoard } from '../../../src/index.js';

const FILL = 'style="display:block;box-sizing:border-box;width:100%;height:100%"';
const PIXEL = 'data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22/%3E';
const holding = (content: string, more = '') =>
  mountBoard(`<grid-item item-id="a" x="0" y="0" w="4" h="6">${content}</grid-item>${more}`);

describe("an item's content", () => {
  cleanUpAfterEach();

  it('gets a click after a press that hardly moved', async () => {
    const board = await holding('<button>Go</button>');
    const clicks = record(board.querySelector('button')!, 'click');
    const log = record(board, 'itemdragstart');
    await dragBy(board.querySelector('button')!, 2, 0);
    expect([clicks.length, log.length]).to.eql([1, 0]);
  });

  for (const [name, content] of Object.entries({
    link: `<a href="#away" ${FILL}>Link</a>`,
    image: `<img alt="" src="${PIXEL}" ${FILL}>`,
  })) {
    it(`drags by a ${name}, with no click and no native drag`, async () => {
      const board = await holding(content);
      const element = itemOf(board, 'a').firstElementChild!;
      const log = record(element, 'click', 'drag');
      element.addEventListener('click', (event) => event.preventDefault());
      await drag(element, 1, 0, 4);
      expectLayout(board, 'a(1,0,4,6)');
      expect(log).to.eql([]);
      const { x, y } = centreOf(element);
      await mouse.click(x, y);
      expect(log).to.have.length(1);
    });
  }

  const text = 'Some text that can be selected with the mouse';
  for (const [name, content] of Object.entries({
    input: `<input value="${text}" size="40">`,
    textarea: `<textarea cols="40" rows="1">${text}</textarea>`,
    contenteditable: `<p contenteditable>${text}</p>`,
  })) {
    it(`selects text in ${name}`, async () => {
      const board = await holding(content);
      const field = itemOf(board, 'a').firstElementChild as HTMLInputElement;
      await moveOver(field, 12);
      await mouse.down();
      await moveOver(field, 200, undefined, 4);
      await mouse.up();
      expect(field.selectionEnd! - field.selectionStart! || `${getSelection()}`.length).to.be.above(
        5,
      );
      expectLayout(board, 'a(0,0,4,6)');
    });
  }

  it('keeps its scrollbar, and its own dragging where it opts out', async () => {
    const board = await holding(
      '<div style="height:120px;overflow-y:scroll"><div style="height:900px"></div></div><p data-grid-no-drag>Map</p>',
    );
    const log = record(board, 'itemdragstart');
    await moveOver(board.querySelector('div')!, 386, 24);
    await mouse.down();
    await moveOver(board.querySelector('div')!, 386, 90);
    await mouse.up();
    await drag(board.querySelector('p')!, 2, 0);
    expect(log).to.eql([]);
  });

  it('is resized over its iframe, which never reloads', async () => {
    const board = await holding(
      `<iframe title="Inner" srcdoc="Inner" ${FILL}></iframe>`,
      'b(4,0,2,2)',
    );
    await sleep(200);
    const loads = record(board.querySelector('iframe')!, 'load');
    const log = record(board, 'itemresizeend');
    await drag(handleOf(itemOf(board, 'a')), -2, -2);
    await drag(itemOf(board, 'b'), -4, 0);
    await sleep(500);
    expectLayout(board, 'b(0,0,2,2) a(0,2,2,4)');
    expect([log.length, loads.length]).to.eql([1, 0]);
  });

  it('is honoured inside shadow roots', async () => {
    const root = (await mount('')).attachShadow({ mode: 'open' });
    root.innerHTML = `<grid-board row-height="30" drag-handle="header">${items('a(0,0,4,4)')}</grid-board>`;
    const board = root.firstElementChild as GridBoard;
    const inner = board
      .firstElementChild!.appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' });
    inner.innerHTML = '<header><b>Title</b> <input></header><p>Body</p>';
    await settle();
    for (const tag of ['input', 'p', 'b']) await drag(inner.querySelector(tag)!, 1, 0);
    expectLayout(board, 'a(1,0,4,4)');
  });

  it('stays selected through a resize only with allow-select', async () => {
    const board = await holding('<p>Some text</p>');
    for (const allowSelect of [true, false]) {
      board.allowSelect = allowSelect;
      const moveTo = await grab(handleOf(itemOf(board, 'a')));
      getSelection()!.selectAllChildren(board.querySelector('p')!);
      await moveTo(1, 0);
      expect(getSelection()!.rangeCount > 0).to.equal(allowSelect);
      await mouse.up();
    }
  });

  it('shows the grab cursor only where a press would drag', async () => {
    const board = await holding('<header>Title</header><p>Body</p>');
    board.dragHandle = 'header';
    const cursors = [];
    for (const element of board.querySelectorAll('header,p')) {
      await moveOver(element);
      cursors.push(getComputedStyle(element).cursor);
    }
    expect(cursors).to.eql(['grab', 'auto']);
  });

  it('keeps its keys', async () => {
    const board = await holding('<input>');
    const log = record(board, 'itemdragstart');
    board.querySelector('input')!.focus();
    for (const key of ['a', 'Space', 'b', 'Enter', 'ArrowLeft', 'c']) await keyboard.press(key);
    expect(board.querySelector('input')!.value).to.equal('a cb');
    expect(log).to.eql([]);
  });

  it('shows a menu above its neighbours', async () => {
    const menu =
      '<details><summary>Menu</summary><div style="position:absolute;left:300px;width:200px;height:50px"></div></details>';
    const board = await holding(menu, 'b(4,0,4,6)');
    const { x, y } = centreOf(board.querySelector('summary')!);
    await mouse.click(x, y);
    const open = board.querySelector('div')!;
    const { right, top } = open.getBoundingClientRect();
    expect(document.elementFromPoint(right - 10, top + 10)).to.equal(open);
  });

  it('moves alone in a nested board', async () => {
    const board = await holding(
      `<grid-board cols="4" row-height="30" style="width:410px">i(0,0,1,2)</grid-board>`,
    );
    const inner = board.querySelector('grid-board')!;
    const log = record(board, 'itemdragstart', 'layoutchange');
    await (
      await grab(itemOf(inner, 'i'))
    )(2, 0);
    await mouse.up();
    expectLayout(inner, 'i(2,0,1,2)');
    expect(log).to.eql([]);
  });
});
