import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { GridBoard as GridBoardElement, type Layout } from 'grid-board';
import * as components from 'grid-board/react';
import { GridBoard, GridItem } from 'grid-board/react';
import { createRef, StrictMode, useState, type ElementType, type Ref } from 'react';
import { cellsOf, settle } from './support';

function App({ board }: { board: Ref<GridBoard> }) {
  const [layout, setLayout] = useState<Layout>([
    { id: 'a', x: 0, y: 0, w: 4, h: 2 },
    { id: 'b', x: 0, y: 2, w: 4, h: 2 },
  ]);
  return (
    <>
      <output>{cellsOf(layout)}</output>
      <GridBoard
        ref={board}
        layout={layout}
        onLayoutChange={({ detail }) => setLayout(detail.layout)}
      >
        {layout.map(({ id }) => (
          <GridItem key={id} itemId={id}>
            <button onClick={() => setLayout(layout.filter((each) => each.id !== id))}>
              Remove {id}
            </button>
          </GridItem>
        ))}
      </GridBoard>
    </>
  );
}

test('state and board follow each other', async () => {
  const board = createRef<GridBoard>();
  render(<App board={board} />, { wrapper: StrictMode });
  expect(board.current).toBeInstanceOf(GridBoardElement);
  act(() => void board.current!.moveItem('b', { x: 6 }));
  expect(screen.getByRole('status')).toHaveTextContent('a(0,0,4,2) b(6,0,4,2)');
  await userEvent.click(screen.getByRole('button', { name: 'Remove a' }));
  expect(cellsOf(board.current!.layout)).toBe('b(6,0,4,2)');
});

test.each(Object.entries(components))('%s shows its children', async (_name, component) => {
  const Component = component as ElementType;
  render(
    <Component>
      <p>Content</p>
    </Component>,
  );
  await act(settle);
  expect(screen.getByText('Content')).toBeVisible();
  await userEvent.click(screen.getByText('Content'));
});
