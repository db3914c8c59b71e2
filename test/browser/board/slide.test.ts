import { expect } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  drag,
  expectLayout,
  grab,
  handleOf,
  itemOf,
  mount,
  mountBoard,
  moveOver,
  textOf,
} from '../../support/board.js';
import { record } from '../../support/gestures.js';
import { mouse } from '../../support/input.js';
import { press } from '../../support/keys.js';

const TILES = 'a(0,0,3,2) b(3,0,3,2) c(6,0,3,2) d(9,0,3,2)';
const CHARTS = 'a(0,0,6,2) b(6,0,6,2)';
const mountSliding = (content: string, attributes = '') =>
  mountBoard(content, `collision="slide" ${attributes}`);

describe('collision="slide"', () => {
  cleanUpAfterEach();

  it('keeps a row whole all along a drag, and drops what it previewed', async () => {
    const board = await mountSliding(`${TILES} e(0,2,12,2)`);
    const log = record(board, 'itemdrag');
    const moveTo = await grab(itemOf(board, 'a'));
    await moveTo(6.3, 0.6, 12);
    await mouse.up();
    const previews = log.map(({ layout }) => textOf(layout));
    expect(previews.filter((text, i) => text !== previews[i - 1]).slice(-2)).to.eql([
      'a(3,0,3,2) b(0,0,3,2) c(6,0,3,2) d(9,0,3,2) e(0,2,12,2)',
      'a(6,0,3,2) b(0,0,3,2) c(3,0,3,2) d(9,0,3,2) e(0,2,12,2)',
    ]);
    for (const text of previews) expect(text).to.contain('e(0,2,12,2)');
    expectLayout(board, previews.at(-1)!);
  });

  it('shares a row as a splitter does, and one undo gives the width back', async () => {
    const board = await mountSliding(CHARTS);
    await drag(handleOf(itemOf(board, 'a')), 2, 0);
    expectLayout(board, 'a(0,0,8,2) b(8,0,4,2)');
    board.undo();
    expectLayout(board, CHARTS);
  });

  it('narrows only what may be resized', async () => {
    const pushed = 'a(0,0,8,2) b(6,2,6,2)';
    for (const [rule, attributes] of [
      ['min-w=5', ''],
      ['resizable=none', ''],
      ['', 'resizable=y'],
    ]) {
      const board = await mountSliding(`a(0,0,6,2) b(6,0,6,2 ${rule})`, attributes);
      board.resizeItem('a', { w: 8 });
      expectLayout(board, pushed);
    }
  });

  it('passes a neighbour with an arrow key, and narrows one with Shift', async () => {
    const board = await mountSliding('a(0,0,4,2) b(4,0,8,2)');
    itemOf(board, 'a').focus();
    await press('Enter Right Enter');
    expectLayout(board, 'b(0,0,8,2) a(8,0,4,2)');
    await press('Enter Left Shift+Right Enter');
    expectLayout(board, 'a(0,0,5,2) b(5,0,7,2)');
  });

  it('holds for the methods, also with no row to spare', async () => {
    const board = await mountSliding(TILES, 'max-rows="2"');
    board.moveItem('a', { x: 6 });
    expectLayout(board, 'b(0,0,3,2) c(3,0,3,2) a(6,0,3,2) d(9,0,3,2)');
    board.updateItem('b', { w: 4 });
    expectLayout(board, 'b(0,0,4,2) c(4,0,2,2) a(6,0,3,2) d(9,0,3,2)');
  });

  it('moves a selection along the row', async () => {
    const board = await mountSliding(TILES, 'selectable');
    board.selection = ['a', 'b'];
    await drag(itemOf(board, 'a'), 4, 0);
    expectLayout(board, 'c(0,0,3,2) a(3,0,3,2) b(6,0,3,2) d(9,0,3,2)');
  });

  it('keeps the column of an item that may only move up and down', async () => {
    const board = await mountSliding('a(0,0,8,2) b(6,2,4,2)', 'movable="y"');
    await drag(itemOf(board, 'b'), 0, -2);
    expectLayout(board, 'b(6,0,4,2) a(0,2,8,2)');
  });

  it('makes room for an item from another board', async () => {
    const box = await mount(`<grid-group>
      <grid-board name="from" row-height="30">c(0,0,4,2)</grid-board>
      <grid-board name="to" row-height="30" collision="slide">a(0,0,4,2) b(4,0,4,2)</grid-board>
    </grid-group>`);
    const [from, to] = box.querySelectorAll('grid-board');
    await grab(itemOf(from, 'c'));
    await moveOver(itemOf(to, 'b'));
    await mouse.up();
    expectLayout(to, 'a(0,0,4,2) c(4,0,4,2) b(8,0,4,2)');
  });

  it('is mirrored in right-to-left text', async () => {
    const board = await mountSliding('a(0,0,4,2) b(4,0,8,2)', 'dir="rtl"');
    const [a, b] = [itemOf(board, 'a'), itemOf(board, 'b')];
    await drag(a, -6, 0);
    expect(textOf(board.layout)).to.equal('a(8,0,4,2) b(0,0,8,2)');
    expect(a.getBoundingClientRect().right).to.be.below(b.getBoundingClientRect().left);
    await drag(handleOf(b), -1, 0);
    expect(textOf(board.layout)).to.equal('a(9,0,3,2) b(0,0,9,2)');
    a.focus();
    await press('Enter Right Enter');
    expect(textOf(board.layout)).to.equal('a(0,0,3,2) b(3,0,9,2)');
  });
});
