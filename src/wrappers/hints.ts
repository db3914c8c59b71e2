import type { Sizing } from '../board/collect/settings.js';
import { bottomOf, indexById } from '../core/layout/cells.js';
import type { Cell } from '../core/model.js';
import type { Forecast } from './forecast.js';

type Styles = Record<string, string>;

/** The custom properties from which `preload.css` places a board's items. */
export interface Hints {
  board: Styles;
  items: Map<string, Styles>;
}

const sum = (terms: string[]): string => terms.filter(Boolean).join(' + ') || '0px';

/** A multiple of the column or the row of a breakpoint, given by its index. */
const times = (count: number | undefined, track: 'col' | 'row', index: number): string =>
  count ? `${count}*var(--gb-${track}${index})` : '';

/**
 * A server does not know the width, and an inline style cannot hold a container query. So each
 * breakpoint's column and row are lengths that are 0 outside its range of widths, and an item's
 * place is the sum of its places at all the breakpoints.
 */
export function toHints({ settings, layouts }: Forecast): Hints {
  const { breakpoints, columns, sizing, measure, minRows } = settings;
  const leastWidth = (name: string): number => breakpoints?.[name] ?? 0;
  const names = [...layouts.keys()].filter((_, i, all) => !i || leastWidth(all[i - 1]) > 0);
  const rowsAt = (name: string): number => Math.max(bottomOf(layouts.get(name)!), minRows);
  const board: Styles = {};
  const only = (index: number, length: string): string =>
    names.length > 1 ? `clamp(0px,var(--gb-on${index}),${length})` : `calc(${length})`;

  // The hundredth puts a width that is exactly a breakpoint's least on the wider side.
  const width = `${measure === 'viewport' ? '100vw' : '100cqw'} + .01px`;
  names.forEach((name, index) => {
    const { rowHeight, gap, padding } = sizing.get(name)!;
    const rows = Math.max(1, rowsAt(name));
    const share = (whole: string, spare: number, count: number): string =>
      `(${whole} + ${spare}px)/${count}`;
    const col = share('100cqw', gap[0] - padding.left - padding.right, columns.get(name)!);
    let row = `${col} + ${gap[1] - gap[0]}px`;
    if (rowHeight === 'fit') row = share('100cqh', gap[1] - padding.top - padding.bottom, rows);
    else if (rowHeight !== 'square') row = `${rowHeight + gap[1]}px`;
    const margins = [`${width} - ${leastWidth(name)}px`];
    if (index) margins.push(`${leastWidth(names[index - 1])}px - (${width})`);
    if (names.length > 1) board[`--gb-on${index}`] = `min(${margins})*1e6`;
    board[`--gb-col${index}`] = only(index, col);
    board[`--gb-row${index}`] = only(index, row);
  });

  const spacing = (pick: (sizing: Sizing) => number): string => {
    const amounts = names.map((name) => `${pick(sizing.get(name)!)}px`);
    const varies = new Set(amounts).size > 1;
    return varies ? `calc(${sum(amounts.map((each, i) => only(i, each)))})` : amounts[0];
  };
  board['--gb-gap-x'] = spacing(({ gap }) => gap[0]);
  board['--gb-gap-y'] = spacing(({ gap }) => gap[1]);
  for (const side of ['top', 'right', 'bottom', 'left'] as const)
    board[`--gb-${side}`] = spacing(({ padding }) => padding[side]);
  if (names.some(rowsAt))
    board['--gb-rows'] = sum(names.map((name, i) => times(rowsAt(name), 'row', i)));

  const cells = names.map((name) => indexById(layouts.get(name)!));
  const items = new Map<string, Styles>();
  for (const id of new Set(cells.flatMap((each) => [...each.keys()]))) {
    const extent = (key: keyof Cell, track: 'col' | 'row'): string =>
      sum(cells.map((each, index) => times(each.get(id)?.[key], track, index)));
    items.set(id, {
      '--gb-inline': extent('x', 'col'),
      '--gb-block': extent('y', 'row'),
      '--gb-width': extent('w', 'col'),
      '--gb-height': extent('h', 'row'),
    });
  }
  return { board, items };
}
