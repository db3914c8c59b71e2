import { expect } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  drag,
  handleOf,
  itemOf,
  mountBoard,
  moveOver,
  settle,
  tabStopOf,
} from '../../support/board.js';
import { mouse } from '../../support/input.js';

const COLUMN = Array.from({ length: 60 }, (_, y) => `i${y}(0,${y},2,1)`).join('');

describe('a large board', () => {
  cleanUpAfterEach();

  it('can be resized by the handle that comes under the mouse', async () => {
    const board = await mountBoard(COLUMN);
    const item = itemOf(board, 'i3');
    await moveOver(item);
    await drag(handleOf(item), 2, 0);
    expect(item.cell).to.eql({ x: 0, y: 3, w: 4, h: 1 });
  });

  it('has a tab stop at each end, for focus that comes from outside the page', async () => {
    const board = await mountBoard(COLUMN);
    const stops = ['i0', 'i40', 'i59'].map((id) => !!tabStopOf(itemOf(board, id)));
    expect(stops).to.eql([true, false, true]);
  });

  it('has the handles in view at once if the page shows them at rest', async () => {
    await mouse.move(1000, 5);
    const board = await mountBoard(COLUMN, 'style="--grid-handle-opacity:1"');
    expect(['i5', 'i58'].map((id) => !!handleOf(itemOf(board, id)))).to.eql([true, false]);
  });

  it('shows a slotted handle at once', async () => {
    await mouse.move(1000, 5);
    const own = '<grid-item x="4" y="0"><b slot="handle-se">+</b></grid-item>';
    const board = await mountBoard(COLUMN + own);
    expect(board.querySelector('b')!.assignedSlot).to.exist;
  });

  it('marks the items that cannot move, also out of view', async () => {
    const board = await mountBoard(COLUMN);
    const locked = () => board.querySelectorAll(':scope > :state(locked)').length;
    itemOf(board, 'i50').static = true;
    await settle();
    expect(locked()).to.equal(1);
    board.readonly = true;
    await settle();
    expect(locked()).to.equal(60);
    board.readonly = false;
    await settle();
    expect(locked()).to.equal(1);
  });
});
