import { expect, oneEvent } from '@open-wc/testing';
import '../../../src/boxes.js';
import { cleanUpAfterEach, COLUMN, expectLayout, handleOf, itemOf } from '../../support/board.js';
import { logged, mount, mountBoard, mountResponsive, onScreen } from '../../support/board.js';
import { drag, settle, spoken } from '../../support/board.js';
import { dragBy, expectNear, hold, record } from '../../support/gestures.js';
import { keyboard, mouse } from '../../support/input.js';

/** An empty frame over the window's top left corner, so that its coordinates are the mouse's. */
async function openFrame() {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'position:fixed;left:0;top:0;width:1210px;height:600px;border:0';
  frame.srcdoc = '<body style="margin:0;overflow:hidden;--grid-duration:0s">';
  (await mount('')).append(frame);
  await oneEvent(frame, 'load');
  return { frame, body: frame.contentDocument!.body };
}

async function moveTo(parent: Element, element: Element) {
  parent.append(element);
  await settle();
}

async function holdAway(item: Element) {
  await hold(item, 3 * COLUMN, 0);
  expect(item.matches(':state(dragging)')).to.equal(true);
}

describe('in another document', () => {
  cleanUpAfterEach();

  it('a live board is drawn, dragged and resized, and again when it is back', async () => {
    const board = await mountBoard('a(0,0,2,2) b(2,0,2,2)');
    const home = board.parentElement!;
    const [a, b] = [itemOf(board, 'a'), itemOf(board, 'b')];
    const { boxShadow } = getComputedStyle(a);
    const { frame, body } = await openFrame();
    const changes = record(board, 'layoutchange');

    await moveTo(body, board);
    expectLayout(board, 'a(0,0,2,2) b(2,0,2,2)');
    expect(getComputedStyle(a).boxShadow).to.equal(boxShadow);
    await drag(a, 6, 0);
    await drag(handleOf(b), 1, 1);
    expectLayout(board, 'a(6,0,2,2) b(2,0,3,3)');

    await moveTo(home, board);
    frame.remove();
    expect(getComputedStyle(a).boxShadow).to.equal(boxShadow);
    await drag(a, 2, 0);
    expectLayout(board, 'a(8,0,2,2) b(2,0,3,3)');
    expect(changes).to.have.length(3);
  });

  it('a board that starts there takes items of every origin', async () => {
    const { body } = await openFrame();
    const board = Object.assign(document.createElement('grid-board'), { rowHeight: 30 });
    board.registry = { note: { w: 2, render: () => 'Made' } };
    board.append(Object.assign(document.createElement('grid-item'), { itemId: 'own', w: 2 }));
    await moveTo(body, board);
    board.addItem({ id: 'made', type: 'note', x: 2, y: 0 });
    board.insertAdjacentHTML('beforeend', '<grid-item item-id="parsed" x="4" w="2"></grid-item>');
    await settle();
    expectLayout(board, 'own(0,0,2,1) made(2,0,2,1) parsed(4,0,2,1)');
    expect(itemOf(board, 'made').textContent).to.equal('Made');
  });

  it('keys move an item, and what is spoken stays out of sight', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    async function stepRight() {
      itemOf(board, 'a').focus();
      for (const key of ['Enter', 'ArrowRight', 'Enter']) await keyboard.press(key);
    }
    await stepRight();
    const { body } = await openFrame();
    await moveTo(body, board);
    await mouse.click(600, 400);
    await stepRight();
    expectLayout(board, 'a(2,0,2,2)');
    expect(spoken(board)).to.include('column 3');
    expect(board.shadowRoot!.querySelector('[aria-live]')!.clientWidth).to.equal(1);
  });

  for (const measure of ['container', 'viewport']) {
    it(`a responsive grid follows the width of that ${measure}`, async () => {
      const grid = await mountResponsive('a(0,0,2,2)', `measure="${measure}"`);
      const { frame, body } = await openFrame();
      await moveTo(body, grid);
      expect(grid.breakpoint).to.equal('lg');
      frame.style.width = '500px';
      expect((await oneEvent(grid, 'breakpointchange')).detail.breakpoint).to.equal('xs');
    });
  }

  it('a height follows its content', async () => {
    const board = await mountBoard(
      '<grid-item item-id="a" auto-height><div style="height:70px"></div></grid-item>',
    );
    await moveTo((await openFrame()).body, board);
    board.querySelector('div')!.style.height = '150px';
    await settle();
    await settle();
    expect(onScreen(board)).to.equal('a(0,0,1,4)');
  });

  it('a group, its palette and its bin work, and focus goes along with an item', async () => {
    const box = await mount(`<grid-group>
      <grid-board name="one" row-height="30" min-rows="2">a(0,0,2,2)</grid-board>
      <grid-board name="two" row-height="30" droppable>b(4,0,2,2)</grid-board>
      <template data-type="note">Made</template>
      <grid-source type="note" w="2" for="two">Add</grid-source><grid-trash></grid-trash>
    </grid-group>`);
    const group = box.querySelector('grid-group')!;
    const [one, two] = box.querySelectorAll('grid-board');
    const trash = box.querySelector('grid-trash')!;
    const { width } = trash.getBoundingClientRect();
    const { body } = await openFrame();
    expect(await logged(() => moveTo(body, group))).to.eql([]);
    expectNear(trash.getBoundingClientRect(), { width });

    await drag(itemOf(one, 'a'), 0, 2.25, 4);
    expectLayout(two, 'a(0,0,2,2) b(4,0,2,2)');
    const field = itemOf(two, 'b').appendChild(document.createElement('input'));
    field.focus();
    group.moveItem('b', { to: 'one' });
    await settle();
    expect(body.ownerDocument.activeElement).to.equal(field);

    const source = group.querySelector('grid-source')!.getBoundingClientRect();
    await mouse.click(source.x + 5, source.y + 5);
    await settle();
    expect(two.textContent).to.include('Made');
    const [from, to] = [itemOf(two, 'a'), trash].map((each) => each.getBoundingClientRect());
    await mouse.move(from.x + 9, from.y + 9);
    await mouse.down();
    await mouse.move(to.x + 9, to.y + 9, 3);
    await mouse.up();
    expect(two.layout.map(({ type }) => type)).to.eql(['note']);
  });

  it('free boxes keep their place and size, and are dragged and resized', async () => {
    const home = await mount(
      '<drag-box x="50" y="20"><resize-box width="200" height="100"></resize-box></drag-box>',
    );
    const [dragBox, resizeBox] = home.querySelectorAll('*');
    const { frame, body } = await openFrame();
    await moveTo(body, dragBox);
    expectNear(resizeBox.getBoundingClientRect(), { x: 50, y: 20, width: 200, height: 100 });
    await dragBy(resizeBox, 30, 10);
    await dragBy(handleOf(resizeBox), 40, 20);
    const moved = { x: 80, y: 30, width: 240, height: 120 };
    expectNear(resizeBox.getBoundingClientRect(), moved);
    await moveTo(home, dragBox);
    frame.remove();
    expectNear(resizeBox.getBoundingClientRect(), moved);
  });

  it('a window that closes in a drag leaves the board as it was, and working', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    const home = board.parentElement!;
    const { frame, body } = await openFrame();
    await moveTo(body, board);
    await holdAway(itemOf(board, 'a'));
    const messages = await logged(async () => {
      frame.remove();
      await mouse.up();
      itemOf(board, 'a').w = 3;
      await settle();
      await moveTo(home, board);
    });
    expect(messages).to.eql([]);
    expectLayout(board, 'a(0,0,3,2)');
    await drag(itemOf(board, 'a'), 1, 0);
    expectLayout(board, 'a(1,0,3,2)');
  });

  it("a drag elsewhere works after a window has closed in another's", async () => {
    const stays = await mountBoard('a(0,0,2,2)');
    const goes = await mountBoard('b(0,0,2,2)');
    const { frame, body } = await openFrame();
    await moveTo(body, goes);
    await holdAway(itemOf(goes, 'b'));
    frame.remove();
    await mouse.up();
    await dragBy(itemOf(stays, 'a'), 2 * COLUMN, 0);
    expectLayout(stays, 'a(2,0,2,2)');
  });

  it('a board comes back whole from a document with no window', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    const home = board.parentElement!;
    const item = itemOf(board, 'a');
    await moveTo(document.implementation.createHTMLDocument().body, board);
    item.w = 4;
    await moveTo(home, board);
    expectLayout(board, 'a(0,0,4,2)');
  });
});
