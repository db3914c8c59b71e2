import { expect } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  drag,
  expectLayout,
  handleOf,
  itemOf,
  mount,
  mountBoard,
  rectIn,
  settle,
} from '../../support/board.js';
import { record } from '../../support/gestures.js';

describe('heights', () => {
  cleanUpAfterEach();

  it('follow the content with auto-height, which is no edit', async () => {
    const board = await mountBoard(
      '<grid-item item-id="a" x="0" y="0" w="4" auto-height><div style="height:50px"></div></grid-item> b(0,1,4,1)',
      'storage-key="k"',
    );
    const log = record(board, 'layoutchange');
    for (const [height, h] of [
      [50, 2],
      [300, 8],
      [50, 2],
    ]) {
      board.querySelector('div')!.style.height = `${height}px`;
      await settle();
      expectLayout(board, `a(0,0,4,${h}) b(0,${h},4,1)`);
    }
    expect([log, localStorage.getItem('k')]).to.eql([[], null]);
  });

  it('leaves the handles of an item of automatic height in their corners', async () => {
    const tall = '<grid-item w="6" auto-height><div style="height:200px"></div></grid-item>';
    const item = (await mountBoard(tall)).firstElementChild!;
    const { left, width } = rectIn(item, handleOf(item));
    expect([left, width]).to.eql([570, 20]);
  });

  it('follow content that rewraps in a resize', async () => {
    const tiles = '<i style="float:left;width:150px;height:70px"></i>'.repeat(2);
    const board = await mountBoard(`<grid-item item-id="a" w="4" auto-height>${tiles}</grid-item>`);
    expectLayout(board, 'a(0,0,4,2)');
    await drag(handleOf(itemOf(board, 'a')), -2, 5);
    await settle();
    expectLayout(board, 'a(0,0,2,4)');
  });

  it('have no say in the widths of a derived layout', async () => {
    const widths = [];
    for (const height of [30, 900]) {
      const box = await mount(
        `<responsive-grid row-height="30" cols="lg:12 md:8" force-breakpoint="md">
          <grid-item item-id="a" x="0" y="0" w="6" h="9" auto-height><div style="height:${height}px"></div></grid-item> b(6,0,6,9)
        </responsive-grid>`,
      );
      widths.push(box.querySelector('responsive-grid')!.layout.map(({ w }) => w));
    }
    expect(widths[0]).to.eql(widths[1]);
  });

  it('follow a nested board', async () => {
    const board = await mountBoard(
      '<grid-item item-id="a" w="12" auto-height><grid-board row-height="30">i(0,0,2,2)</grid-board></grid-item>',
    );
    await settle();
    expectLayout(board, 'a(0,0,12,3)');
    board.querySelector('grid-board')!.resizeItem('i', { h: 5 });
    await settle();
    expectLayout(board, 'a(0,0,12,6)');
  });

  it('fill the board exactly with row-height="fit"', async () => {
    const box = await mount(
      '<grid-board row-height="fit" padding="0" style="height:600px">a(0,0,2,1) b(0,1,2,3)</grid-board>',
    );
    const board = box.querySelector('grid-board')!;
    const bottom = () => {
      const { top, height } = rectIn(board, itemOf(board, 'b'));
      return top + height;
    };
    expect([itemOf(board, 'a').offsetHeight, bottom()]).to.eql([143, 600]);
    board.style.height = '300px';
    board.resizeItem('b', { h: 5 });
    await settle();
    expect(bottom()).to.equal(300);
  });

  it('follow the column with row-height="square"', async () => {
    const box = await mount('<grid-board row-height="square">a(0,0,2,2)</grid-board>');
    const a = box.querySelector('grid-item')!;
    expect([a.offsetWidth, a.offsetHeight]).to.eql([190, 190]);
    box.style.width = '610px';
    await settle();
    expect([a.offsetWidth, a.offsetHeight, box.offsetHeight]).to.eql([90, 90, 110]);
  });
});
