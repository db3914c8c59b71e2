import { expect } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  COLUMN,
  drag,
  expectLayout,
  itemOf,
  logged,
  mountBoard,
  settle,
} from '../../support/board.js';
import { centreOf } from '../../support/gestures.js';
import { itNeeds, mouse, touch } from '../../support/input.js';

const grip = (value: string) =>
  `<u data-grid-resize="${value}" style="display: block; width: 40px; height: 40px"></u>`;

async function mountWith(content: string, attributes = '') {
  const item = `<grid-item item-id="a" x="2" y="0" w="3" h="3" ${attributes}>${content}</grid-item>`;
  const board = await mountBoard(item, 'handles=""');
  return { board, handle: board.querySelector('u')! };
}

describe('content with data-grid-resize', () => {
  cleanUpAfterEach();

  for (const [value, attributes, expected] of [
    ['', '', 'a(2,0,4,4)'],
    ['w', '', 'a(3,0,2,3)'],
    ['se', 'resizable="y"', 'a(2,0,3,4)'],
    ['e', 'resizable="y"', 'a(3,0,3,3)'],
    ['se', 'static', 'a(2,0,3,3)'],
  ]) {
    it(`"${value}" on <grid-item ${attributes}> gives ${expected}`, async () => {
      const { board, handle } = await mountWith(grip(value), attributes);
      await drag(handle, 1, 1);
      expectLayout(board, expected);
    });
  }

  it('works in an open shadow root, where the item does not offer to be grabbed', async () => {
    const { board } = await mountWith('<div></div>');
    const root = board.querySelector('div')!.attachShadow({ mode: 'open' });
    root.innerHTML = grip('e');
    const { x, y } = centreOf(root.firstElementChild!);
    await mouse.move(x, y);
    expect(itemOf(board, 'a').matches(':state(grabbable)')).to.equal(false);
    await drag(root.firstElementChild!, 1, 0);
    expectLayout(board, 'a(2,0,4,3)');
  });

  it('is not for the item around a readonly board', async () => {
    const inner = `<grid-item item-id="b" w="12" h="1">${grip('e')}</grid-item>`;
    const { board, handle } = await mountWith(`<grid-board readonly>${inner}</grid-board>`);
    await drag(handle, 1, 0);
    expectLayout(board, 'a(3,0,3,3)');
  });

  it('warns once of a value that is no side', async () => {
    const { board, handle } = await mountWith(grip('right'));
    const messages = await logged(() => drag(handle, 1, 0));
    expect(messages).to.have.length(1);
    expect(messages[0]).to.contain('data-grid-resize is "right"');
    expectLayout(board, 'a(3,0,3,3)');
  });

  itNeeds('touch', 'takes a finger at once', async () => {
    const { board, handle } = await mountWith(grip('e'));
    const { x, y } = centreOf(handle);
    await touch.start(x, y);
    await touch.move(x + COLUMN, y, 0, 4);
    await touch.end();
    await settle();
    expectLayout(board, 'a(2,0,4,3)');
  });
});
