import userEvent from '@testing-library/user-event';
import { render, screen } from '@testing-library/vue';
import * as components from 'grid-board/vue';
import { GridBoard, GridItem } from 'grid-board/vue';
import { h, ref, shallowRef, type Component } from 'vue';
import { cellsOf, settle } from './support';

test('state and board follow each other', async () => {
  const board = shallowRef<GridBoard>();
  const layout = ref([
    { id: 'a', x: 0, y: 0, w: 4, h: 2 },
    { id: 'b', x: 0, y: 2, w: 4, h: 2 },
  ]);
  const items = () =>
    layout.value.map(({ id }, index) =>
      h(GridItem, { key: id, itemId: id }, () =>
        h('button', { onClick: () => layout.value.splice(index, 1) }, `Remove ${id}`),
      ),
    );
  const update = (value: typeof layout.value) => (layout.value = value);
  render({
    render: () =>
      h(GridBoard, { ref: board, layout: layout.value, 'onUpdate:layout': update }, items),
  });
  board.value!.moveItem('b', { x: 6 });
  expect(cellsOf(layout.value)).toBe('a(0,0,4,2) b(6,0,4,2)');
  await userEvent.click(screen.getByRole('button', { name: 'Remove a' }));
  expect(cellsOf(board.value!.layout)).toBe('b(6,0,4,2)');
});

test.each(Object.entries(components))('%s shows its children', async (_name, component) => {
  render({ render: () => h(component as Component, () => h('p', 'Content')) });
  await settle();
  expect(screen.getByText('Content')).toBeVisible();
  await userEvent.click(screen.getByText('Content'));
});
