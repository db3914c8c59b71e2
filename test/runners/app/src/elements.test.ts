import { screen } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { GridBoard, LayoutError } from 'grid-board';
import 'grid-board/boxes';
import * as core from 'grid-board/core';
import * as elements from 'grid-board/elements';
import 'grid-board/group';
import { cellsOf, settle } from './support';

const ITEMS = `
  <grid-item item-id="a" x="0" y="0" w="4" h="2"><button>First</button></grid-item>
  <grid-item item-id="b" x="4" y="0" w="4" h="2" auto-height><input aria-label="Note">Second</grid-item>`;

async function show<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, markup: string) {
  document.body.innerHTML = markup;
  await settle();
  return document.querySelector(tag)!;
}

/** The types of those events, as they are fired. */
function record(target: EventTarget, ...types: string[]) {
  const heard: string[] = [];
  for (const type of types) target.addEventListener(type, () => heard.push(type));
  return heard;
}

test('the entries share their classes', () => {
  expect(elements.GridBoard).toBe(GridBoard);
  expect(customElements.get('grid-group')).toBe(elements.GridGroup);
  expect(core.LayoutError).toBe(LayoutError);
});

describe.each(['grid-board', 'responsive-grid'] as const)('<%s>', (tag) => {
  const showBoard = (attributes = '') => show(tag, `<${tag} ${attributes}>${ITEMS}</${tag}>`);

  test('has children that are seen, clicked and typed in', async () => {
    await showBoard('selectable show-grid');
    const button = screen.getByRole('button', { name: 'First' });
    const clicks = record(button, 'click');
    expect(button).toBeVisible();
    await userEvent.click(button);
    await userEvent.keyboard('{Enter}');
    expect(clicks).toHaveLength(2);
    await userEvent.tab();
    await userEvent.type(screen.getByLabelText('Note'), 'a note');
    expect(screen.getByLabelText('Note')).toHaveValue('a note');
    await userEvent.dblClick(screen.getByText('Second'));
  });

  test('is edited by its methods, which fire their events', async () => {
    const board = await showBoard();
    const heard = record(board, 'layoutchange', 'itemadd', 'itemremove');
    expect(board.moveItem('b', { x: 8 })).toBe(true);
    expect(board.resizeItem('a', { w: 6 })).toBe(true);
    expect(board.updateItem('a', { metadata: { tags: ['x'] } })).toBe(true);
    expect(cellsOf(board.layout)).toBe('a(0,0,6,2) b(8,0,4,2)');
    expect(board.layout[0]).toStrictEqual({
      id: 'a',
      x: 0,
      y: 0,
      w: 6,
      h: 2,
      metadata: { tags: ['x'] },
    });
    expect(heard.splice(0)).toEqual(['layoutchange', 'layoutchange', 'layoutchange']);

    board.removeItem('a');
    await board.updateComplete;
    expect(screen.queryByText('First')).toBeNull();
    board.undo();
    expect(await screen.findByText('First')).toBeVisible();
    expect(heard.sort()).toEqual(['itemadd', 'itemremove', 'layoutchange', 'layoutchange']);
    board.reset();
    expect(cellsOf(board.layout)).toBe('a(0,0,4,2) b(4,0,4,2)');
  });

  test('makes the items of its registry, also lazy ones', async () => {
    const board = await showBoard('lazy');
    board.registry = { note: { w: 2, render: () => 'Made' } };
    expect(board.addItem({ type: 'note' })).toMatchObject({ x: 8, y: 0, w: 2 });
    expect(await screen.findByText('Made')).toBeVisible();
  });

  test('saves to storage, and loads from it', async () => {
    (await showBoard('storage-key="saved"')).moveItem('b', { x: 8 });
    await settle();
    const board = await showBoard('storage-key="saved"');
    expect(cellsOf(board.layout)).toBe('a(0,0,4,2) b(8,0,4,2)');
  });

  test('works in a form', async () => {
    const board = await show(tag, `<form><${tag} name="layout">${ITEMS}</${tag}></form>`);
    expect(board.moveItem('b', { x: 8 })).toBe(true);
  });

  test('stays as it is under a drag or the keys, which need a layout', async () => {
    const board = await showBoard();
    const target = screen.getByText('Second');
    await userEvent.pointer([
      { keys: '[MouseLeft>]', target, coords: { clientX: 5, clientY: 5 } },
      { coords: { clientX: 300, clientY: 5 } },
      { keys: '[/MouseLeft]' },
    ]);
    target.focus();
    await userEvent.keyboard('{Enter}{ArrowRight}{Enter}');
    expect(cellsOf(board.layout)).toBe('a(0,0,4,2) b(4,0,4,2)');
  });
});

test('a responsive grid shows the breakpoint that it is forced to', async () => {
  const grid = await show(
    'responsive-grid',
    `<responsive-grid force-breakpoint="xs">${ITEMS}</responsive-grid>`,
  );
  expect(grid.breakpoint).toBe('xs');
  expect(cellsOf(grid.layout)).toBe('a(0,0,4,2) b(0,2,4,2)');
});

describe('<grid-group>', () => {
  const showGroup = () =>
    show(
      'grid-group',
      `<grid-group>
        <grid-source type="note" w="2" for="later">Add a note</grid-source>
        <grid-trash>Bin</grid-trash>
        <grid-board name="today">${ITEMS}</grid-board>
        <grid-board name="later" droppable><template data-type="note">Made</template></grid-board>
      </grid-group>`,
    );
  const later = () => document.querySelectorAll('grid-board')[1];

  test('moves an item to another board, and back', async () => {
    const group = await showGroup();
    const heard = [record(group, 'layoutchange'), record(later(), 'itemadd')];
    expect(group.moveItem('a', { to: 'later', x: 2, y: 0 })).toBe(true);
    await group.updateComplete;
    expect(cellsOf(later().layout)).toBe('a(2,0,4,2)');
    expect(later()).toContainElement(screen.getByText('First'));
    expect(heard).toEqual([['layoutchange'], ['itemadd']]);
    group.undo();
    await group.updateComplete;
    expect(later()).not.toContainElement(screen.getByText('First'));
  });

  test('adds an item when a source is clicked', async () => {
    await showGroup();
    await userEvent.click(screen.getByText('Add a note'));
    expect(await screen.findByText('Made')).toBeVisible();
    await userEvent.click(screen.getByText('Bin'));
  });
});

test.each(['drag-box', 'resize-box'] as const)('<%s> has content that is clicked', async (tag) => {
  await show(
    tag,
    `<${tag} x="10" width="100" bounds="parent"><button>Inside</button>Text</${tag}>`,
  );
  const button = screen.getByRole('button', { name: 'Inside' });
  const clicks = record(button, 'click');
  expect(button).toBeVisible();
  await userEvent.click(button);
  await userEvent.click(screen.getByText('Text'));
  expect(clicks).toHaveLength(1);
});
