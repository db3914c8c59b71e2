import { expect } from '@open-wc/testing';
import type { GridBoard } from '../../../src/index.js';
import {
  cleanUpAfterEach,
  drag,
  entries,
  expectLayout,
  grab,
  handleOf,
  itemOf,
  mountBoard,
  placeholdersOf,
  settle,
} from '../../support/board.js';
import { record } from '../../support/gestures.js';
import { keyboard, mouse } from '../../support/input.js';

const START = 'a(0,0,2,2) b(2,0,3,3)';

const interruptions: Record<string, (board: GridBoard, pointerId: number) => unknown> = {
  Escape: () => keyboard.press('Escape'),
  'a context menu': (board) =>
    board.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true })),
  pointercancel: (board, pointerId) =>
    board.dispatchEvent(new PointerEvent('pointercancel', { pointerId })),
  'window blur': () => dispatchEvent(new Event('blur')),
  async readonly(board) {
    board.readonly = true;
    await settle();
    board.readonly = false;
  },
  async 'the item being removed'(board) {
    const a = itemOf(board, 'a');
    a.remove();
    await settle();
    board.prepend(a);
  },
  async 'the board being removed'(board) {
    const box = board.parentElement!;
    board.remove();
    await settle();
    box.append(board);
  },
};

describe('a gesture that is cut short', () => {
  cleanUpAfterEach();

  for (const [name, interrupt] of Object.entries(interruptions)) {
    it(`ends once, and leaves nothing behind, on ${name}`, async () => {
      const board = await mountBoard(START);
      const a = itemOf(board, 'a');
      const log = record(board, 'itemdragend', 'itemresizeend', 'layoutchange');
      let pointerId = 0;
      board.addEventListener('pointerdown', (event) => (pointerId = event.pointerId));
      for (const grip of [() => a, () => handleOf(a)]) {
        const moveTo = await grab(grip());
        await moveTo(2, 0);
        await interrupt(board, pointerId);
        await settle();
        await moveTo(3, 0);
        expectLayout(board, START);
        await mouse.up();
        expect(placeholdersOf(board)).to.eql([]);
        expect(a.matches(':state(dragging),:state(resizing)')).to.be.false;
      }
      expect(log.map(({ type, canceled }) => [type, canceled])).to.eql([
        ['itemdragend', true],
        ['itemresizeend', true],
      ]);
      await drag(a, 6, 0);
      expectLayout(board, 'a(6,0,2,2) b(2,0,3,3)');
    });
  }

  for (const key of ['drop', 'Escape']) {
    it(`keeps what the page changed meanwhile, on ${key}`, async () => {
      const board = await mountBoard(START);
      const moveTo = await grab(itemOf(board, 'a'));
      await moveTo(6, 0);
      board.layout = entries('a(0,0,2,2) b(2,0,3,5)');
      board.insertAdjacentHTML('beforeend', '<grid-item item-id="c" x="10" y="0"></grid-item>');
      board.moveItem('b', { x: 3 });
      await moveTo(7, 0);
      if (key === 'Escape') await keyboard.press(key);
      await mouse.up();
      expectLayout(board, `a(${key === 'drop' ? 7 : 0},0,2,2) b(3,0,3,5) c(10,0,1,1)`);
    });
  }
});
