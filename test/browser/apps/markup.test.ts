import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, entries, expectLayout, itemOf, logged } from '../../support/board.js';
import { mountBoard, mountResponsive, onScreen, settle, textOf } from '../../support/board.js';
import { record } from '../../support/gestures.js';

const layoutOf = (text: string) => `layout='${JSON.stringify(entries(text))}'`;

describe('an item whose y is Infinity', () => {
  cleanUpAfterEach();
  const last = (id: string, x: number) =>
    `<grid-item item-id="${id}" x="${x}" y="Infinity" w="2"></grid-item>`;

  it('keeps its column and goes below the others, with no warning', async () => {
    const messages = await logged(async () => {
      const board = await mountBoard(`${last('c', 6)} a(0,0,8,2) b(0,2,2,3)`, 'compact="none"');
      expectLayout(board, 'a(0,0,8,2) b(0,2,2,3) c(6,5,2,1)');
      board.compact = 'vertical';
      await settle();
      expectLayout(board, 'a(0,0,8,2) b(0,2,2,3) c(6,2,2,1)');
    });
    expect(messages).to.eql([]);
  });

  it('does so beside a layout, after an edit, and when it is given that y later', async () => {
    const board = await mountBoard('<grid-item item-id="a"></grid-item>', layoutOf('a(0,0,8,2)'));
    board.resizeItem('a', { h: 3 });
    board.insertAdjacentHTML('afterbegin', last('b', 6) + last('c', 6));
    await settle();
    expectLayout(board, 'a(0,0,8,3) b(6,3,2,1) c(6,4,2,1)');
    board.moveItem('c', { x: 0 });
    itemOf(board, 'a').y = Infinity;
    await settle();
    expectLayout(board, 'a(0,1,8,3) b(6,0,2,1) c(0,0,2,1)');
    expect(textOf(JSON.parse(JSON.stringify(board.exportLayout())).layout)).to.not.include('null');
  });

  it('does so in a layout, and at a narrower breakpoint', async () => {
    const messages = await logged(async () => {
      const board = await mountBoard('a(0,0,1,1) b(0,0,1,1)');
      board.layout = [{ id: 'b', x: 6, y: Infinity, w: 2, h: 1 }, ...entries('a(0,0,8,2)')];
      await settle();
      expectLayout(board, 'a(0,0,8,2) b(6,2,2,1)');
      const grid = await mountResponsive(`${last('b', 0)} a(0,0,12,2)`, 'force-breakpoint="xxs"');
      expect(grid.layout.find(({ id }) => id === 'b')!.y).to.equal(2);
    });
    expect(messages).to.eql([]);
  });
});

describe('an item whose style says display: none', () => {
  cleanUpAfterEach();

  it('frees its cells until it is shown again, and that is no edit', async () => {
    const board = await mountBoard('a(0,0,2,2) b(0,2,2,2) c(4,0,2,2 style="display:none")');
    const a = itemOf(board, 'a');
    const changes = record(board, 'layoutchange');
    expect(itemOf(board, 'c').cell).to.equal(undefined);
    a.style.display = 'none';
    await settle();
    expect(onScreen(board)).to.equal('b(0,0,2,2)');
    a.style.display = '';
    await settle();
    expect(onScreen(board)).to.equal('a(0,0,2,2) b(0,2,2,2)');
    expect(changes).to.eql([]);
  });
});

describe('markup that cannot work', () => {
  cleanUpAfterEach();

  const mistakes: [name: string, content: string, attributes: string, advice: RegExp][] = [
    ['children that are no items', '<div>A</div><div>B</div>', '', /<div>.*Put .* in a <grid-item/],
    ['bare text', 'Sales', '', /text.*Put .* in a <grid-item>/],
    ['an item in a wrapper', '<section>a(0,0,2,2)</section>', '', /<section>.*direct child/],
    ['data-grid', '<div data-grid="{}"></div><div data-grid="{}"></div>', '', /data-grid.*x, y, w/],
    ['data-grid on an item', '<grid-item data-grid="{}"></grid-item>', '', /data-grid.*x, y, w/],
    [
      'items with no id beside a layout',
      '<grid-item></grid-item><grid-item></grid-item>',
      layoutOf('a(0,0,2,2) b(2,0,2,2)'),
      /item-id="a"/,
    ],
  ];
  for (const [name, content, attributes, advice] of mistakes) {
    it(`gets one warning that says what to write: ${name}`, async () => {
      const messages = await logged(async () => {
        const board = await mountBoard(content, attributes);
        board.append(board.firstChild!.cloneNode(true));
      });
      expect(messages).to.have.length(1);
      expect(messages[0]).to.match(advice);
    });
  }

  it('is not what these are', async () => {
    const messages = await logged(async () => {
      await mountBoard(`<!-- A note --> a(0,0,2,2) <template></template><style></style>
        <p hidden>Later</p><dialog></dialog><p style="position:absolute">Over it</p>
        <grid-trash></grid-trash>`);
      await mountBoard(
        '<grid-item></grid-item><grid-item></grid-item>',
        'layout="[{&quot;w&quot;:2}]"',
      );
      await mountBoard('a(0,0,2,2)', layoutOf('a(0,0,2,2) absent(2,0,2,2)'));
    });
    expect(messages.filter((message) => !message.includes('repair'))).to.eql([]);
  });
});
