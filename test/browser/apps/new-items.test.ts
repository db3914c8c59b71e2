import { expect } from '@open-wc/testing';
import { compactors } from '../../../src/core.js';
import { cleanUpAfterEach, entries, expectLayout, items, mount } from '../../support/board.js';
import { mountBoard, mountResponsive, onScreen, rectIn, settle } from '../../support/board.js';
import { expectNear, record } from '../../support/gestures.js';

const create = (fields: object) => Object.assign(document.createElement('grid-item'), fields);

describe('an item that has just been added', () => {
  cleanUpAfterEach();

  it('takes focus and has its size at once, and keeps both', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    const item = board.appendChild(create({ itemId: 'b', w: 3, h: 2, innerHTML: '<input>' }));
    item.querySelector('input')!.focus();
    expectNear(rectIn(board, item), { width: 290, height: 70 });
    await settle();
    expect(document.activeElement).to.equal(item.firstChild);
    expectLayout(board, 'a(0,0,2,2) b(2,0,3,2)');
  });

  it('is scrolled to by its focus, at the end of a large board', async () => {
    const board = await mountBoard('<grid-item w="6" h="2"></grid-item>'.repeat(110));
    const item = board.appendChild(create({ w: 3, h: 2, innerHTML: '<input>' }));
    item.querySelector('input')!.focus();
    await settle();
    expect(document.activeElement).to.equal(item.firstChild);
    expect(item.getBoundingClientRect().top).to.be.within(0, innerHeight);
  });

  it('has the size that it is given just after', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    const item = Object.assign(board.appendChild(create({})), { itemId: 'b', w: 2, minH: 3 });
    expectNear(rectIn(board, item), { width: 190, height: 110 });
  });

  for (const when of ['before', 'after']) {
    it(`has the size of its entry in a layout that is written ${when} it`, async () => {
      const board = await mountResponsive('a(0,0,2,2)', 'force-breakpoint="md"');
      const item = create({ itemId: 'b' });
      if (when === 'after') board.append(item);
      board.layouts = { lg: entries('a(0,0,2,2) b(2,0,4,3)'), md: entries('b(2,0,5,2)') };
      if (when === 'before') board.append(item);
      const { width, height } = rectIn(board, item);
      await settle();
      expectNear(rectIn(board, item), { width, height });
      expect(width).to.equal(590);
    });
  }

  for (const when of ['before', 'after']) {
    it(`leaves undo alone if the layout is written back ${when} it, and it is named later`, async () => {
      const board = await mountBoard('a(0,0,2,2)', 'keep-children');
      board.addItem({ id: 'b', w: 3, h: 2 });
      const { layout } = board;
      const item = create({});
      if (when === 'before') board.layout = layout;
      board.append(item);
      if (when === 'after') board.layout = layout;
      item.setAttribute('item-id', 'b');
      expectNear(rectIn(board, item), { width: 290, height: 70 });
      await settle();
      expectLayout(board, 'a(0,0,2,2) b(2,0,3,2)');
      expect(board.canUndo).to.be.true;
    });
  }

  it('leaves no entry behind if it is named after a write of one breakpoint', async () => {
    const board = await mountResponsive('a(0,0,2,2)', 'force-breakpoint="md"');
    const item = board.appendChild(create({ x: 2, y: 0 }));
    board.layout = entries('a(0,0,2,2) b(2,0,3,2)');
    item.itemId = 'b';
    await settle();
    expect(board.layouts.lg.map(({ id }) => id)).to.eql(['a', 'b']);
  });

  it('is not left in view if it is not to be shown', async () => {
    const board = await mountResponsive('a(0,0,2,2)');
    board.append(create({ itemId: 'b', showAt: 'xs' }), create({ itemId: 'c' }));
    board.lastChild!.remove();
    await settle();
    expect(onScreen(board, 12)).to.equal('a(0,0,2,2)');
    expect(board.shadowRoot!.querySelectorAll('.items slot')).to.have.length(1);
  });

  it('costs no layout of its own', async () => {
    async function layoutsFor(count: number) {
      const board = await mountBoard('a(0,0,2,2)');
      let layouts = 0;
      board.compact = {
        compact(...input) {
          layouts++;
          return compactors.vertical.compact(...input);
        },
      };
      await settle();
      layouts = 0;
      for (let i = 0; i < count; i++) board.appendChild(create({})).w = 2;
      await settle();
      return layouts;
    }
    expect(await layoutsFor(40))
      .to.equal(await layoutsFor(1))
      .and.be.above(0);
  });
});

describe('a board that a framework has just added', () => {
  cleanUpAfterEach();

  it('shows its items at once, also in a group and in an item, and tells of it later', async () => {
    const box = await mount('');
    box.innerHTML = items(`<grid-group><grid-board keep-children row-height="30">
      <grid-item item-id="outer" w="6" h="4">
        <grid-board keep-children cols="2" row-height="30" name="inner">a(1,0,1,2)</grid-board>
      </grid-item>
      b(6,0,2,2)
    </grid-board></grid-group>`);
    const [outer, inner] = box.querySelectorAll('grid-board');
    const heard = record(outer, 'widthchange');
    expectNear(rectIn(inner, inner.firstElementChild!), { left: 300, width: 280, height: 70 });
    expectNear(rectIn(outer, outer.lastElementChild!), { left: 610, width: 190, height: 70 });
    await settle();
    expect(heard).to.have.length(1);
  });
});
