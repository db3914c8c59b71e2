import { expect } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  drag,
  entries,
  expectLayout,
  handleOf,
  itemOf,
  itemsOf,
  logged,
  mount,
  mountBoard,
  onScreen,
  settle,
  textOf,
} from '../../support/board.js';
import { record } from '../../support/gestures.js';
import { keyboard } from '../../support/input.js';

const PAIR = 'a(0,0,2,2) b(2,0,2,2)';

describe("the page's code inside a pass", () => {
  cleanUpAfterEach();

  it('finds its own item from render, and edits once drawing is over', async () => {
    const board = await mountBoard('');
    const log = record(board, 'layoutchange');
    const seen: unknown[] = [];
    board.registry = {
      note: {
        render({ id }) {
          seen.push(itemOf(board, id).cell, itemOf(board, id).offsetWidth);
          board.resizeItem(id, { h: 5 });
        },
      },
    };
    board.addItem({ id: 'n', type: 'note', w: 2, h: 2 });
    expect(seen).to.eql([{ x: 0, y: 0, w: 2, h: 2 }, 190]);
    expectLayout(board, 'n(0,0,2,5)');
    expect(log.map(({ cause }) => cause)).to.eql(['add', 'resize']);
  });

  it('keeps an edit that a beforelayoutchange listener makes, and the one it was asked about', async () => {
    const board = await mountBoard(PAIR);
    board.addEventListener('beforelayoutchange', () => board.resizeItem('b', { h: 4 }), {
      once: true,
    });
    await drag(itemOf(board, 'a'), 6, 0);
    expectLayout(board, 'a(6,0,2,2) b(2,0,2,4)');
    board.undo();
    expectLayout(board, 'a(0,0,2,2) b(2,0,2,4)');
  });

  it('may read the layout from the compactor that is making it', async () => {
    const board = await mountBoard(PAIR);
    const seen = new Set<string>();
    board.compact = { compact: (layout) => (seen.add(textOf(board.layout)), layout) };
    board.layout = entries('a(0,3,2,2) b(2,0,2,2)');
    await settle();
    expectLayout(board, 'a(0,3,2,2) b(2,0,2,2)');
    expect([...seen]).to.eql([PAIR]);
  });

  for (const source of ['layoutchange', 'beforelayoutchange', 'constraint']) {
    it(`is stopped, with one error, if each ${source} makes more edits`, async () => {
      const board = await mountBoard(PAIR);
      let count = 0;
      let endless = true;
      const edit = () => {
        if (!endless) return;
        board.updateItem('b', { metadata: ++count });
        board.resizeItem('b', { h: 3 + (++count % 5) });
      };
      if (source === 'constraint') board.constraints = [edit];
      else board.addEventListener(source, edit);
      const errors = await logged(() => board.moveItem('a', { x: 6 }));
      expect(errors).to.have.length(1);
      expect(errors[0]).to.contain('each edit leads');
      endless = false;
      expect(board.moveItem('a', { x: 8 })).to.be.true;
    });
  }

  const EVENTS = [
    ...['layoutchange', 'beforelayoutchange', 'layoutload', 'layouterror', 'itemselect'],
    ...['widthchange', 'breakpointchange', 'itemadd', 'itemremove'],
    ...['itemdragstart', 'itemdrag', 'itemdragend', 'itemresizestart', 'itemresize'],
    ...['itemresizeend', 'itemdragover', 'itemdragleave', 'itemdrop'],
  ];

  function randomFrom(seed) {
    let state = seed * 7919;
    return (below) => {
      state = (state * 48271) % 2147483647;
      return state % below;
    };
  }

  /** A page that does something to its boards from every place where its code is called. */
  async function meddlingPage(seed) {
    const random = randomFrom(seed);
    const tag = seed % 2 ? 'responsive-grid' : 'grid-board';
    const attributes = 'row-height="30" cols="12" selectable';
    const first = `<${tag} name="one" ${attributes}>a(0,0,3,2) b(3,0,3,2)</${tag}>`;
    const second = `<${tag} name="two" ${attributes}>c(0,0,3,2)</${tag}>`;
    const box = await mount(seed % 3 ? first : `<grid-group>${first}${second}</grid-group>`);
    const group: any = box.querySelector('grid-group');
    const boards: any[] = [...box.querySelectorAll(tag)];
    const [board] = boards;
    const home = board.parentElement;
    const callers = new Set<string>();
    const thrown: unknown[] = [];
    let allowance = 0;
    let count = 0;

    const adapter = () => ({ load: () => meddle('load'), save: () => meddle('save') });
    const edits = [
      () => board.moveItem('a', { x: random(9), y: random(4) }),
      () => board.resizeItem('a', { w: 1 + random(4), h: 1 + random(3) }),
      () => board.updateItem('a', { metadata: ++count }),
      () => board.addItem({ id: `n${++count}`, type: 'note', w: 2 }),
      () => board.removeItem(board.layout.slice(2, 3).map(({ id }) => id)),
      () => (random(2) ? board.undo() : board.redo()),
      () => (group ?? board).reset(),
      () => (group ?? board).saveLayout(),
    ];
    const actions = [
      ...edits,
      () => [board.layout, board.canUndo, board.selection, itemsOf(board)[0]?.cell],
      () => (group ?? board).exportLayout(),
      () => (board.layout = board.layout.map((item) => ({ ...item, h: 1 + random(3) }))),
      () => board.importLayout(board.exportLayout()),
      () => (board.gap = 10 + random(2)),
      () => (board.layout = 'not a layout'),
      () => ((group ?? board).storage = adapter()),
      () => board.remove(),
    ];
    function meddle(caller) {
      callers.add(caller);
      if (allowance <= 0 || random(2)) return;
      allowance--;
      try {
        actions[random(actions.length)]();
      } catch (error) {
        thrown.push(error);
      }
    }

    const events: CustomEvent[] = [];
    for (const element of group ? [...boards, group] : boards) {
      for (const type of EVENTS) {
        element.addEventListener(type, (event) => {
          events.push(event);
          meddle(type);
        });
      }
    }
    for (const each of boards) {
      each.registry = { note: { render: ({ id }) => (meddle('render'), id) } };
      each.constraints = [() => meddle('constraint')];
      each.accept = () => (meddle('accept'), true);
      if (seed % 4 === 1) each.compact = { compact: (layout) => (meddle('compact'), layout) };
    }
    (group ?? board).storage = adapter();

    const steps = [
      () => drag(itemOf(board, 'a'), 2, 0, 2),
      () => drag(handleOf(itemOf(board, 'a')), 1, 1, 2),
      async () => {
        itemOf(board, 'a').focus();
        for (const key of ['Enter', 'ArrowRight', 'Enter']) await keyboard.press(key);
      },
      () => {
        const drop = board.beginDrop({ id: `n${++count}`, type: 'note' });
        drop?.move({ x: 900, y: 30 });
        drop?.drop();
      },
      () => (box.style.width = '900px'),
      () => edits.forEach((edit) => edit()),
      () => edits.forEach((edit) => edit()),
      () => (box.style.width = '1210px'),
    ];
    async function run() {
      for (const step of steps) {
        allowance = 6;
        await step();
        await settle();
        allowance = 0;
        if (board.isConnected) continue;
        home.prepend(board);
        await settle();
      }
      board.gap = 10;
    }
    return { board, events, callers, thrown, run };
  }

  const seeds = [1, 2, 3, 4, 5, 6];
  for (const seed of seeds) {
    it(`may read, write, edit and remove the board from anywhere (seed ${seed})`, async () => {
      const { board, events, callers, thrown, run } = await meddlingPage(seed);
      const messages = await logged(run);
      expect(thrown.map(String)).to.eql([]);
      expect(messages.filter((text) => !/JSON|not a layout/.test(text))).to.eql([]);
      expect([...callers]).to.include.members(['load', 'save', 'render', 'constraint']);

      const own = events.filter(({ target }) => target === board);
      const ofType = (type) => own.filter((event) => event.type === type);
      for (const kind of ['drag', 'resize']) {
        expect(ofType(`item${kind}end`)).to.have.length(ofType(`item${kind}start`).length);
      }
      // No edit is told of twice or not at all: each that was asked about is told at most once,
      // and the items that came and went in them are those of the item events.
      const changes = ofType('layoutchange').map(({ detail }) => detail);
      expect(changes.length).to.be.within(5, ofType('beforelayoutchange').length);
      const onlyIn = (one, other) => one.filter(({ id }) => !other.some((each) => each.id === id));
      const idsOf = (items) => items.map(({ id }) => id).sort();
      const told = (type) => idsOf(ofType(type).map(({ detail }) => detail.item));
      expect(told('itemadd')).to.eql(idsOf(changes.flatMap((c) => onlyIn(c.layout, c.previous))));
      expect(told('itemremove')).to.eql(
        idsOf(changes.flatMap((c) => onlyIn(c.previous, c.layout))),
      );
      const breakpoints = ofType('breakpointchange').map(({ detail }) => detail);
      expect(breakpoints.filter((each) => each.breakpoint === each.previous)).to.eql([]);

      expect(onScreen(board, 12)).to.equal(textOf(board.layout));
      expect(board.updateItem('a', { metadata: 'alive' })).to.be.true;
    });
  }
});
