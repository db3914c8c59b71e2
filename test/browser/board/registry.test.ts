import { expect, oneEvent, waitUntil } from '@open-wc/testing';
import { html } from 'lit';
import {
  cleanUpAfterEach,
  drag,
  expectLayout,
  handleOf,
  itemOf,
  itemsOf,
  logged,
  mount,
  mountBoard,
  onScreen,
  settle,
} from '../../support/board.js';
import { record } from '../../support/gestures.js';

describe('the registry', () => {
  cleanUpAfterEach();

  it('rebuilds a board from its saved layout alone', async () => {
    const board = await mountBoard(
      '<template data-type="card" data-w="3" data-min-w="2"><b>Card</b></template>',
    );
    board.registry = {
      lit: { render: ({ metadata }) => html`<i>${metadata}</i>`, w: 2, h: 2, resizable: 'x' },
      node: { render: ({ id }) => new Text(id) },
      tagged: { tag: 'output', props: { value: '7' }, className: 'big' },
    };
    for (const type of ['card', 'lit', 'node', 'tagged']) board.addItem({ type, metadata: 'data' });
    const saved = board.exportLayout();
    expect(saved.layout[1]).to.eql({
      id: 'lit-0',
      type: 'lit',
      metadata: 'data',
      x: 3,
      y: 0,
      w: 2,
      h: 2,
    });
    board.importLayout([]);
    expect(itemsOf(board)).to.eql([]);
    board.importLayout(JSON.stringify(saved));
    expect(itemsOf(board).map((item) => item.textContent)).to.eql(['Card', 'data', 'node-0', '7']);
    expect(board.querySelector('output.big')).to.have.property('metadata', 'data');
    expect(board.querySelector('b')!.closest('grid-item')!.metadata).to.equal('data');
    await drag(handleOf(itemOf(board, 'card-0')), -2, 0);
    await drag(handleOf(itemOf(board, 'lit-0')), 0, 3);
    expectLayout(board, 'card-0(0,0,2,1) lit-0(3,0,2,2) node-0(5,0,1,1) tagged-0(6,0,1,1)');
  });

  it('gives an item the whole of a template that the parser was still inside', async () => {
    const frame = (await mount('<iframe></iframe>')).querySelector('iframe')!;
    const entry = new URL('../../../src/index.ts', import.meta.url);
    frame.srcdoc = `<script type="module" src="${entry}"></script>`;
    await oneEvent(frame, 'load');
    const page = frame.contentDocument!;
    page.open();
    page.write(`<!doctype html><grid-board default-layout='[{"id":"n","type":"note"}]'>`);
    page.write('<template data-type="note"><b>One</b>');
    await waitUntil(() => page.querySelector('grid-item'));
    page.write('<b>Two</b></template></grid-board>');
    page.close();
    await waitUntil(() => page.querySelector('grid-item')!.textContent === 'OneTwo');
  });

  it('leaves lazy items of automatic height their rows until they have content', async () => {
    const type = '<template data-type="t" data-w="12" data-h="8" data-auto-height>Text</template>';
    const board = await mountBoard(type, 'lazy');
    board.layout = Array.from({ length: 200 }, (_, n) => ({ id: `r${n}`, type: 't' }));
    await waitUntil(() => itemOf(board, 'r0')?.cell?.h === 1);
    expect(itemOf(board, 'r199').cell!.h).to.equal(8);
  });

  it('keeps the elements, and their state, through an import and a change of metadata', async () => {
    const board = await mountBoard('');
    board.registry = { form: { render: ({ metadata }) => html`<input />${metadata}` } };
    board.importLayout([{ id: 'a', type: 'form', x: 0, y: 0, w: 2, h: 2 }]);
    const input = board.querySelector('input')!;
    board.importLayout([{ id: 'a', type: 'form', x: 4, y: 0, w: 2, h: 2 }]);
    board.updateItem('a', { metadata: 'new' });
    expect(board.querySelector('input')).to.equal(input);
    expect(board.textContent).to.equal('new');
  });

  it('renders once, whatever else changes', async () => {
    const board = await mountBoard('');
    let renders = 0;
    board.registry = { note: { render: () => new Text(`${++renders}`) } };
    board.addItem({ id: 'a', type: 'note' });
    await drag(itemOf(board, 'a'), 2, 0);
    board.registry = { note: { render: () => new Text(`${++renders}`), minW: 1 } };
    board.gap = 4;
    await settle();
    expect(renders).to.equal(2);
  });

  it('reports an unknown type, keeps its entry, and shows it once the type is known', async () => {
    const board = await mountBoard('');
    const log = record(board, 'layouterror');
    board.registry = { note: { render: () => 'note' } };
    await logged(() => (board.layout = [{ id: 'a', type: 'constructor', x: 1, y: 0, w: 2, h: 2 }]));
    expect(log.map(({ code }) => code)).to.eql(['unknown-type']);
    expect(onScreen(board)).to.equal('');
    board.registry = { constructor: { render: () => 'late' } };
    await settle();
    expectLayout(board, 'a(1,0,2,2)');
  });

  it('shows the other items when one type throws', async () => {
    const board = await mountBoard('');
    board.registry = { bad: { tag: 'not a tag' }, good: { render: () => 'good' } };
    const errors = await logged(() =>
      board.importLayout(
        ['bad', 'good'].map((type, x) => ({ id: type, type, x, y: 0, w: 1, h: 1 })),
      ),
    );
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain('registry.bad');
    expect(board.textContent).to.equal('good');
  });

  it('makes lazy content when its item nears the viewport', async () => {
    const board = await mountBoard('', 'lazy compact="none"');
    board.registry = { note: { render: ({ id }) => id } };
    board.importLayout([0, 100].map((y) => ({ id: `at${y}`, type: 'note', x: 0, y, w: 2, h: 2 })));
    await settle();
    expect(board.textContent).to.equal('at0');
    itemOf(board, 'at100').scrollIntoView();
    await settle();
    expect(board.textContent).to.equal('at0at100');
  });
});
