import { waitUntil, expect } from '@open-wc/testing';
import type { GridBoard } from '../../../src/index.js';
import {
  cleanUpAfterEach,
  drag,
  entries,
  expectLayout,
  grab,
  handleOf,
  itemOf,
  items,
  itemsOf,
  logged,
  mount,
  mountBoard,
  onScreen,
  rectIn,
  settle,
  sleep,
  textOf,
} from '../../support/board.js';
import { frames, record } from '../../support/gestures.js';
import { keyboard, mouse } from '../../support/input.js';

const bare = (...ids: string[]) =>
  ids.map((id) => `<grid-item item-id="${id}"></grid-item>`).join('');

describe("a board's layout", () => {
  cleanUpAfterEach();

  it('reports no edit for mounting, a write or an import', async () => {
    const box = await mount('');
    const log: Event[] = [];
    box.addEventListener('layoutchange', (event) => log.push(event), true);
    box.innerHTML = `<grid-board row-height="30">${bare('a', 'b')}</grid-board>`;
    const board = box.firstElementChild as GridBoard;
    await sleep(100);
    board.layout = entries('a(0,0,6,2) b(6,0,6,2)');
    await settle();
    expectLayout(board, 'a(0,0,6,2) b(6,0,6,2)');
    board.importLayout(entries('a(6,0,6,2) b(0,0,6,2)'));
    expectLayout(board, 'a(6,0,6,2) b(0,0,6,2)');
    expect(log).to.eql([]);
  });

  it('keeps an entry whose element is late or away', async () => {
    const board = await mountBoard(bare('a'));
    board.layout = entries('a(0,0,6,2) b(6,0,6,2)');
    await settle();
    board.insertAdjacentHTML('beforeend', bare('b'));
    await settle();
    expectLayout(board, 'a(0,0,6,2) b(6,0,6,2)');
    const log = record(board, 'itemdrag', 'itemdragend');
    const b = itemOf(board, 'b');
    b.remove();
    const moveTo = await grab(itemOf(board, 'a'));
    await moveTo(0, 4);
    await moveTo(0, 0);
    await mouse.up();
    board.append(b);
    await settle();
    expectLayout(board, 'a(0,0,6,2) b(6,0,6,2)');
    expect(log).to.have.length(3);
    for (const { layout } of log) expect(textOf(layout as [])).to.contain('b(6,0,6,2)');
  });

  it('shows a layout that is written again after a drag', async () => {
    const board = await mountBoard(bare('a'));
    const layout = entries('a(0,0,2,2)');
    board.layout = layout;
    await settle();
    await drag(itemOf(board, 'a'), 3, 0);
    board.layout = layout;
    await settle();
    expectLayout(board, 'a(0,0,2,2)');
  });

  for (const when of ['at once', 'a frame later']) {
    it(`takes its own layout back ${when}, also mid-gesture`, async () => {
      const board = await mountBoard('a(0,0,2,2) b(4,0,3,3)');
      const log = record(board, 'layoutchange');
      const echo = ({ detail }: CustomEvent) => {
        const write = () => (board.layout = structuredClone(detail.layout));
        if (when === 'at once') write();
        else requestAnimationFrame(write);
      };
      board.addEventListener('layoutchange', echo);
      board.addEventListener('itemdrag', echo);
      const moveTo = await grab(itemOf(board, 'a'));
      await moveTo(4, 0, 4);
      await moveTo(8, 0, 4);
      await mouse.up();
      await settle();
      expectLayout(board, 'a(8,0,2,2) b(4,0,3,3)');
      expect(log).to.have.length(1);
      expect(board.undo()).to.be.true;
      expectLayout(board, 'a(0,0,2,2) b(4,0,3,3)');
    });
  }

  describe('with a preview written back', () => {
    /** Drags a by way of column 4 to column 8, and collects the details of its steps. */
    async function dragAcross(board: GridBoard, steps: any[]) {
      board.addEventListener('itemdrag', ({ detail }) => steps.push(detail));
      const moveTo = await grab(itemOf(board, 'a'));
      await moveTo(0.3, 0);
      await moveTo(4, 0);
      await moveTo(8, 0);
    }
    const over = (steps: any[], x: number) => steps.find(({ item }) => item.x === x).layout;

    for (const [ending, x] of [
      ['drop', 8],
      ['Escape', 0],
    ] as const) {
      it(`ignores it in the frame after ${ending}, and takes it later`, async () => {
        const board = await mountBoard('a(0,0,2,2)');
        const steps: any[] = [];
        board.addEventListener('itemdragend', () =>
          requestAnimationFrame(() => (board.layout = over(steps, 4))),
        );
        await dragAcross(board, steps);
        if (ending === 'Escape') await keyboard.press('Escape');
        await mouse.up();
        await settle();
        expectLayout(board, `a(${x},0,2,2)`);
        expect(board.undo()).to.equal(ending === 'drop');
        board.layout = over(steps, 4);
        await settle();
        expectLayout(board, 'a(4,0,2,2)');
      });
    }

    for (const [type, field, x] of [
      ['layoutchange', 'previous', 0],
      ['beforelayoutchange', 'layout', 8],
    ] as const) {
      it(`takes the ${field} of ${type} at once, though a preview was the same`, async () => {
        const board = await mountBoard('a(0,0,2,2)');
        const steps: any[] = [];
        board.addEventListener(type, (event) => {
          event.preventDefault();
          board.layout = event.detail[field];
        });
        await dragAcross(board, steps);
        expect(textOf(over(steps, x))).to.equal(`a(${x},0,2,2)`);
        await mouse.up();
        await settle();
        expectLayout(board, `a(${x},0,2,2)`);
      });
    }
  });

  it('works on a frozen layout, and keeps unknown fields and earlier details', async () => {
    const board = await mountBoard(bare('a'));
    board.layout = Object.freeze([
      Object.freeze({ id: 'a', x: 0, y: 0, w: 2, h: 2, kind: 'chart' }),
    ]);
    await settle();
    const details: any[] = [];
    board.addEventListener('layoutchange', ({ detail }) => details.push(detail));
    await drag(itemOf(board, 'a'), 1, 0);
    await drag(itemOf(board, 'a'), 1, 0);
    const at = (x: number) => [{ id: 'a', x, y: 0, w: 2, h: 2, kind: 'chart' }];
    expect(details).to.eql([
      { layout: at(1), previous: at(0), cause: 'drag', ids: ['a'] },
      { layout: at(2), previous: at(1), cause: 'drag', ids: ['a'] },
    ]);
  });

  it('puts an item with no usable row at the bottom', async () => {
    for (const compact of ['vertical', 'none']) {
      const board = await mountBoard(bare('a', 'b'), `compact="${compact}"`);
      for (const y of [Infinity, null, 9e15]) {
        await logged(
          () => (board.layout = [...entries('a(0,0,12,2)'), { id: 'b', x: 0, y, w: 2, h: 1 }]),
        );
        expectLayout(board, 'a(0,0,12,2) b(0,2,2,1)');
      }
    }
  });

  it('repairs numbers as text, with one warning', async () => {
    const board = await mountBoard(bare('1'), 'compact="none"');
    const warnings = await logged(
      () => (board.layout = [{ i: 1, x: '0', y: '2', w: '2', h: '5' }]),
    );
    expect(board.layout).to.eql([{ id: '1', x: 0, y: 2, w: 2, h: 5 }]);
    expect(onScreen(board)).to.equal('1(0,2,2,5)');
    expect(warnings).to.have.length(1);
  });

  it('treats ids, metadata and content as plain text', async () => {
    const ids = ['__proto__', 'a b', '"]', '<img>'];
    const board = await mountBoard('');
    board.registry = { note: { render: (entry) => entry.metadata } };
    board.layout = ids.map((id, x) => ({
      id,
      x,
      y: 0,
      w: 1,
      h: 1,
      type: 'note',
      metadata: '<img src="x">',
      content: '<img>',
    }));
    await settle();
    await drag(itemOf(board, '"]'), 4, 0);
    expect(board.layout.map(({ id, x }) => [id, x])).to.eql(
      ids.map((id, i) => [id, [0, 1, 6, 3][i]]),
    );
    expect(itemOf(board, '__proto__').textContent).to.equal('<img src="x">');
    expect(board.querySelector('img')).to.be.null;
  });

  it('refuses bad input by name, and stays as it was', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    const log = record(board, 'layouterror');
    const errors = await logged(() => (board.layout = [{ id: 'a', x: 0, y: 0, w: 'wide', h: 1 }]));
    expect(log.map(({ code, path }) => [code, path])).to.eql([['value', '[0].w']]);
    expect(errors[0]).to.contain('wide');
    expect(() => board.importLayout('{')).to.throw(/JSON/);
    expect(() => board.moveItem('nobody', { x: 1 })).to.throw(/nobody/);
    expect(() => board.addItem({ id: 'a' })).to.throw(/taken/);
    expectLayout(board, 'a(0,0,2,2)');
  });

  it('reports a bad attribute and uses the default', async () => {
    let board!: GridBoard;
    const errors = await logged(async () => {
      board = await mountBoard('a(0,3,2,2 min-w=few)', 'cols="many" compact="up" drag-handle="[["');
    });
    expect(errors.map((text) => /min-?w|cols|compact|drag-handle/i.exec(text)![0]).sort()).to.eql([
      'cols',
      'compact',
      'drag-handle',
      'minW',
    ]);
    await drag(itemOf(board, 'a'), 1, 0);
    expectLayout(board, 'a(1,0,2,2)', 12);
  });

  it('survives a compactor or a constraint that fails', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    const broken = () => {
      throw new Error('broken');
    };
    const errors = await logged(async () => {
      board.compact = { compact: broken };
      board.constraints = [broken];
      await settle();
      await drag(itemOf(board, 'a'), 1, 0);
    });
    expect(errors.join()).to.match(/compact: .*broken.*constraints: .*broken/);
    expectLayout(board, 'a(0,0,2,2)');
  });

  it('ranks a write over storage, defaults and attributes', async () => {
    localStorage.setItem('k', JSON.stringify(entries('a(1,0,1,1) b(3,0,1,1)')));
    const defaults = JSON.stringify(entries('a(2,0,1,1) b(4,0,1,1) c(6,0,1,1)'));
    const board = await mountBoard(
      'a(8,0,1,1) b(9,0,1,1) c(10,0,1,1) d(11,0,1,1)' + bare('e'),
      `storage-key="k" default-layout='${defaults}' layout='[{"id":"a","x":0,"y":0,"w":1,"h":1}]'`,
    );
    expectLayout(board, 'a(0,0,1,1) b(3,0,1,1) c(6,0,1,1) d(11,0,1,1) e(1,0,1,1)');
  });
});

describe("a board's children", () => {
  cleanUpAfterEach();

  it('are known by item-id, id or order', async () => {
    const board = await mountBoard(
      '<grid-item></grid-item><grid-item id="b"></grid-item><grid-item></grid-item>',
    );
    expectLayout(board, 'item-0(0,0,1,1) b(1,0,1,1) item-1(2,0,1,1)');
  });

  it('apply changed attributes together, as a write', async () => {
    const board = await mountBoard('a(0,0,6,2) b(6,0,6,2)');
    await drag(handleOf(itemOf(board, 'a')), 0, 1);
    const log = record(board, 'layoutchange');
    const [a, b] = itemsOf(board);
    a.setAttribute('x', '6');
    b.setAttribute('x', '0');
    await board.updateComplete;
    expectLayout(board, 'a(6,0,6,3) b(0,0,6,2)');
    expect(log).to.eql([]);
  });

  it('take no cells while hidden, and get their place back', async () => {
    const board = await mountBoard('a(0,0,2,2) b(0,2,2,2)');
    const a = itemOf(board, 'a');
    a.hidden = true;
    await settle();
    expect(onScreen(board)).to.equal('b(0,0,2,2)');
    expect(a.cell).to.be.undefined;
    a.hidden = false;
    await settle();
    expectLayout(board, 'a(0,0,2,2) b(0,2,2,2)');
  });

  it('are neither written on nor moved', async () => {
    const board = await mountBoard('a(0,0,2,2) b(0,2,2,2)');
    const html = board.outerHTML;
    await drag(itemOf(board, 'b'), 0, -2);
    await sleep(400);
    expectLayout(board, 'b(0,0,2,2) a(0,2,2,2)');
    expect(board.outerHTML).to.equal(html);
  });

  it('are in their final place in the first frame', async () => {
    const box = await mount('', 800);
    box.style.setProperty('--grid-duration', '1s');
    box.innerHTML = `<grid-board row-height="30" compact="none">${items('a(8,20,4,2)')}</grid-board>`;
    await frames(1);
    const board = box.firstElementChild!;
    expect(rectIn(board, board.firstElementChild!)).to.eql({
      left: 537,
      top: 810,
      width: 253,
      height: 70,
    });
    expect(board.firstElementChild!.getAnimations()).to.eql([]);
  });

  it('glide when they are moved', async () => {
    const board = await mountBoard('a(0,0,2,2)', 'style="--grid-duration:1s;--grid-easing:linear"');
    board.moveItem('a', { x: 4 });
    const item = itemOf(board, 'a');
    const leftAt = (time) => {
      const [glide, ...others] = item.getAnimations();
      expect(others).to.eql([]);
      glide.pause();
      glide.currentTime = time;
      return rectIn(board, item).left;
    };
    expect(leftAt(0)).to.equal(10);
    expect(leftAt(500)).to.equal(210);
    // A new aim goes on from where the item is drawn.
    board.moveItem('a', { x: 8 });
    expect(leftAt(0)).to.equal(210);
    expect(leftAt(500)).to.equal(510);
  });

  it('glide once, and get back a transition that the page gave them', async () => {
    const board = await mountBoard('a(0,0,2,2)', 'style="--grid-duration:50ms"');
    const item = itemOf(board, 'a');
    item.style.transition = 'all 9s';
    board.moveItem('a', { x: 4 });
    expect(item.getAnimations()).to.have.length(1);
    await waitUntil(() => getComputedStyle(item).transitionDuration === '9s');
    await waitUntil(() => !item.getAnimations().length);
    expect(rectIn(board, item).left).to.equal(410);
  });

  it('go along when the board is attached elsewhere', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    await drag(itemOf(board, 'a'), 1, 0);
    board.remove();
    await settle();
    (await mount('', 610)).append(board);
    await settle();
    await drag(itemOf(board, 'a'), 1, 0);
    expectLayout(board, 'a(3,0,2,2)');
    board.undo();
    board.undo();
    expectLayout(board, 'a(0,0,2,2)');
  });
});

describe('edits', () => {
  cleanUpAfterEach();

  it('tell of a drag in order, with details that are plain data', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    const types = [
      'itemdragstart',
      'itemdrag',
      'beforelayoutchange',
      'itemdragend',
      'layoutchange',
    ];
    const events: CustomEvent[] = [];
    for (const type of types)
      board.addEventListener(type, (event) => events.push(event as CustomEvent));
    await drag(itemOf(board, 'a'), 2, 0);
    expect(events.map(({ type }) => type)).to.eql(types);
    for (const { detail, bubbles } of events) {
      expect(bubbles).to.be.false;
      expect(structuredClone(detail)).to.eql(JSON.parse(JSON.stringify(detail)));
    }
    expect(events[3].detail).to.eql({
      item: entries('a(2,0,2,2)')[0],
      from: entries('a(0,0,2,2)')[0],
      layout: entries('a(2,0,2,2)'),
      rect: { left: 210, top: 10, width: 190, height: 70 },
      pointer: { x: 305, y: 45 },
      handle: null,
      canceled: false,
    });
  });

  it('give the final size in itemresizeend', async () => {
    const board = await mountBoard('a(0,0,2,2)', 'style="--grid-duration:1s"');
    const sizes: unknown[] = [];
    board.addEventListener('itemresizeend', ({ detail: { rect, handle } }) => {
      const { offsetWidth, offsetHeight } = itemOf(board, 'a');
      sizes.push(handle, rect.width, rect.height, offsetWidth, offsetHeight);
    });
    await drag(handleOf(itemOf(board, 'a')), 1.3, 1.25);
    expect(sizes).to.eql(['se', 290, 110, 290, 110]);
  });

  for (const type of ['itemdragstart', 'beforelayoutchange']) {
    it(`are refused by cancelling ${type}`, async () => {
      const board = await mountBoard('a(0,0,2,2) b(2,0,3,3)');
      const log = record(board, 'layoutchange', 'itemdragend');
      board.addEventListener(type, (event) => event.preventDefault());
      await drag(itemOf(board, 'a'), 2, 0);
      expectLayout(board, 'a(0,0,2,2) b(2,0,3,3)');
      expect(log.map(({ canceled }) => canceled)).to.eql(type === 'itemdragstart' ? [] : [true]);
      expect(board.canUndo).to.be.false;
    });
  }

  it('are made by the methods, each with its cause, and undone in turn', async () => {
    const board = await mountBoard('a(0,0,2,2) b(2,0,2,2)');
    const log = record(board, 'layoutchange');
    const b = itemOf(board, 'b');
    board.moveItem('a', { x: 6, y: 0 });
    board.resizeItem('a', { w: 3, h: 1 });
    board.updateItem('a', { metadata: { n: 1 } });
    board.removeItem('b');
    expect(board.moveItem('a', { x: 6 })).to.be.false;
    expect(board.layout).to.eql([{ id: 'a', x: 6, y: 0, w: 3, h: 1, metadata: { n: 1 } }]);
    expect(b.isConnected).to.be.false;
    while (board.canUndo) board.undo();
    expectLayout(board, 'a(0,0,2,2) b(2,0,2,2)');
    expect(itemOf(board, 'b')).to.equal(b);
    board.redo();
    board.reset();
    expectLayout(board, 'a(0,0,2,2) b(2,0,2,2)');
    expect(log.map(({ cause }) => cause).join(' ')).to.equal(
      'drag resize update remove undo undo undo undo redo reset',
    );
  });

  for (const attributes of ['', 'keep-children']) {
    it(`undo an addition whose element the page made ${attributes}`, async () => {
      const board = await mountBoard('a(0,0,2,2)', attributes);
      board.moveItem('a', { x: 4 });
      board.addItem({ id: 'b', w: 2, h: 2 });
      board.insertAdjacentHTML('beforeend', '<grid-item item-id="b"></grid-item>');
      await settle();
      board.undo();
      board.undo();
      await settle();
      expectLayout(board, 'a(0,0,2,2)');
      board.redo();
      board.redo();
      expectLayout(board, 'a(4,0,2,2) b(0,0,2,2)');
    });
  }

  it('remove several items as one', async () => {
    const board = await mountBoard('a(0,0,2,2) b(2,0,2,2) c(0,2,2,2)');
    expect(board.removeItem(['a', 'b', 'unknown'])).to.be.true;
    expectLayout(board, 'c(0,0,2,2)');
    board.undo();
    expectLayout(board, 'a(0,0,2,2) b(2,0,2,2) c(0,2,2,2)');
  });

  it('reset to the order of the markup after a removal', async () => {
    const board = await mountBoard('<grid-item id="a"></grid-item><grid-item id="b"></grid-item>');
    board.removeItem('a');
    board.reset();
    expectLayout(board, 'a(0,0,1,1) b(1,0,1,1)');
    expect(board.firstElementChild!.id).to.equal('a');
  });

  it('leave the children alone with keep-children', async () => {
    const board = await mountBoard('a(0,0,2,2) b(0,2,2,2)', 'keep-children');
    board.registry = { note: { render: () => 'note' } };
    const log = record(board, 'itemadd', 'itemremove');
    board.removeItem('a');
    board.addItem({ id: 'c', type: 'note' });
    await settle();
    expect(board.children).to.have.length(2);
    expect(onScreen(board)).to.equal('b(0,0,2,2)');
    expect(log.map(({ type, item }: any) => `${type} ${item.id}`)).to.eql([
      'itemremove a',
      'itemadd c',
    ]);
  });
});
