import { expect } from '@open-wc/testing';
import { findCollisions } from '../../../src/core.js';
import type { GridGroup } from '../../../src/group.js';
import {
  type AnyBoard,
  cleanUpAfterEach,
  handleOf,
  itemsOf,
  logged,
  onScreen,
  placeholdersOf,
  settle,
  textOf,
} from '../../support/board.js';
import { centreOf, frames, record } from '../../support/gestures.js';
import { mountGroup } from '../../support/group.js';
import { mouse } from '../../support/input.js';
import { press } from '../../support/keys.js';

const STEPS = 40;

/** Whole numbers below a limit, the same for the same seed. */
function seeded(seed: number) {
  return (limit: number) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

function actionsOn(group: GridGroup, boards: AnyBoard[], random: (limit: number) => number) {
  const pick = <T>(list: readonly T[]) => list[random(list.length)];
  const anyItem = () => pick(boards.flatMap(itemsOf));
  const anywhere = () => mouse.move(5 + random(1250), 5 + random(400));
  const ids = new Set(boards.flatMap(({ layout }) => layout.map(({ id }) => id)));
  const away: [Element, Element][] = [];

  const byPage = [
    function write() {
      const board = pick(boards);
      board.layout = board.layout.map((item) => ({ ...item, x: random(3), y: random(8) }));
    },
    function addChild() {
      const id = `n${ids.size}`;
      ids.add(id);
      const markup = `<grid-item item-id="${id}" w="${1 + random(2)}"></grid-item>`;
      pick(boards).insertAdjacentHTML('beforeend', markup);
    },
    function takeChildAway() {
      const item = anyItem();
      away.push([item.parentElement!, item]);
      item.remove();
    },
    function changeWidth() {
      pick(boards).style.width = `${pick([370, 490, 610])}px`;
    },
    function method() {
      const board = pick(boards);
      const item = pick(board.layout);
      if (item) board.resizeItem(item.id, { w: 1 + random(3), h: 1 + random(3) });
    },
    () => group.undo(),
    () => group.redo(),
  ];
  async function pointerGesture() {
    const item = anyItem();
    const { x, y } = centreOf((random(3) ? null : handleOf(item)) ?? item);
    if (y > 800) return;
    await mouse.move(x, y);
    await mouse.down();
    await anywhere();
    if (!random(3)) pick(byPage)();
    await anywhere();
    if (!random(4)) await press('Escape');
    await mouse.up();
  }
  async function keyboardGesture() {
    anyItem().focus();
    const key = () => pick(['Left', 'Right', 'Up', 'Down', 'Shift+Right', 'Shift+Down', ']']);
    await press(`Enter ${key()}`);
    if (!random(3)) pick(byPage)();
    await press(`${key()} ${pick(['Enter', 'Escape'])} Escape`);
  }
  return {
    ids,
    async step() {
      await pick([pointerGesture, pointerGesture, keyboardGesture, pick(byPage)])();
      await frames(1);
      for (const [parent, item] of away.splice(0)) parent.append(item);
    },
  };
}

describe('random gestures, cancels, writes, child changes and widths', () => {
  cleanUpAfterEach();

  ['vertical', 'horizontal', 'flow', 'none'].forEach((compact, seed) => {
    it(`leave two boards whole with compact="${compact}"`, async function () {
      this.timeout(120_000);
      const common = `compact="${compact}" row-height="30" min-rows="8" style="width:610px"`;
      const group = await mountGroup(
        `<grid-board name="left" cols="6" ${common}>a(0,0,2,2) b(2,0,2,1) c(0,2,3,2)</grid-board>
        <responsive-grid name="right" breakpoints="l:600 m:450" cols="l:6 m:4 default:3" collision="swap" ${common}>d(0,0,2,2) e(2,0,2,2) f(4,0,1,3)</responsive-grid>`,
      );
      const boards = [...group.children] as AnyBoard[];
      const { ids, step } = actionsOn(group, boards, seeded(seed + 1));
      const starts = boards.map((board) => record(board, 'itemdragstart', 'itemresizestart'));
      const ends = boards.map((board) => record(board, 'itemdragend', 'itemresizeend'));
      const errors = boards.map((board) => record(board, 'layouterror'));
      for (let count = 0; count < STEPS; count++) {
        // Random writes need repairs, which are logged.
        await logged(step);
        await settle();
        const at = `step ${count}`;
        const all = boards.flatMap(({ layout }) => layout.map(({ id }) => id));
        expect(all.sort(), at).to.eql([...ids].sort());
        boards.forEach((board, i) => {
          const { layout } = board;
          const cols = 'breakpoint' in board ? ({ l: 6, m: 4 }[board.breakpoint!] ?? 3) : 6;
          expect(onScreen(board, cols), at).to.equal(textOf(layout));
          expect(
            layout.flatMap((item) => findCollisions(layout, item)),
            at,
          ).to.eql([]);
          expect([placeholdersOf(board), errors[i]], at).to.eql([[], []]);
          expect(ends[i].length, at).to.equal(starts[i].length);
        });
      }
      expect(starts.flat().length).to.be.above(STEPS / 3);
    });
  });
});
