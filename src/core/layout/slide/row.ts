import type { Block } from '../block.js';
import { clamp, overlaps, sharesRows } from '../cells.js';
import type { Cell } from '../../model.js';

/** The blocks that start on one row and are side by side, with no wall between them. */
export interface Row {
  /** From left to right. */
  blocks: Block[];
  start: number;
  end: number;
}

/** A place in a row: the column, and which of the row's blocks come before and after it. */
export interface Slot {
  x: number;
  before: Block[];
  after: Block[];
}

export const middleOf = ({ x, w }: Cell): number => x + w / 2;

export const coversRow = ({ y, h }: Cell, row: number): boolean => y <= row && row < y + h;

/** A block that is fixed, or that reaches down from a row above, divides a row. */
export const isWall = (block: Block, row: number): boolean => block.fixed || block.y < row;

/** The row at the top of `cell` that holds its middle; none if that is in a wall. */
export function rowAt(blocks: readonly Block[], cell: Cell, cols: number): Row | undefined {
  const crossing = blocks.filter((block) => coversRow(block, cell.y)).sort((a, b) => a.x - b.x);
  const middle = middleOf(cell);
  let start = 0;
  let end = cols;
  for (const block of crossing) {
    if (!isWall(block, cell.y)) continue;
    if (block.x + block.w <= middle) start = block.x + block.w;
    else if (block.x >= middle) end = Math.min(end, block.x);
    else return undefined;
  }
  return { blocks: crossing.filter(({ x }) => x >= start && x < end), start, end };
}

/** The nearest cell in the same rows that is clear of fixed blocks; else `cell` itself. */
export function besideFixed(blocks: readonly Block[], cell: Cell, cols: number): Cell {
  const fixed = blocks.filter((block) => block.fixed && sharesRows(block, cell));
  const isClear = (at: Cell): boolean =>
    at.x >= 0 && at.x + at.w <= cols && !fixed.some((block) => overlaps(block, at));
  const columns = [cell.x, ...fixed.flatMap(({ x, w }) => [x - cell.w, x + w])];
  columns.sort((a, b) => Math.abs(a - cell.x) - Math.abs(b - cell.x) || a - b);
  return columns.map((x) => ({ ...cell, x })).find(isClear) ?? cell;
}

/**
 * Whether `block` belongs before an item at `cell`. It changes sides when their middles pass, or
 * sooner if the item comes along the row from `home` and has covered it.
 */
export function staysBefore(block: Cell, cell: Cell, home?: Cell): boolean {
  const ahead = middleOf(cell) - middleOf(block);
  if (!home) return ahead > 0;
  if (middleOf(block) > middleOf(home)) return ahead >= 0 || cell.x + cell.w >= block.x + block.w;
  return ahead > 0 && cell.x > block.x;
}

/**
 * The place nearest `cell` that leaves room for the whole row; none if the row is too full. As the
 * cell moves one way, so do the column and the place in the order, so that a drag cannot flicker.
 */
export function nearestSlot(row: Row, cell: Cell, home?: Cell): Slot | undefined {
  const { blocks, start, end } = row;
  const spare = blocks.reduce((room, { w }) => room - w, end - start - cell.w);
  if (spare < 0) return undefined;
  const natural = blocks.filter((block) => staysBefore(block, cell, home)).length;
  let best = { x: 0, count: 0, distance: Infinity };
  let least = start;
  for (let count = 0; count <= blocks.length; count++) {
    const x = clamp(cell.x, least, least + spare);
    const distance = Math.abs(x - cell.x);
    if (distance < best.distance || (distance === best.distance && count <= natural))
      best = { x, count, distance };
    least += blocks[count]?.w ?? 0;
  }
  return { x: best.x, before: blocks.slice(0, best.count), after: blocks.slice(best.count) };
}

/** Moves the row's blocks just far enough to leave `width` columns free at the slot. */
export function openSlot({ x, before, after }: Slot, width: number): void {
  let edge = x;
  for (const block of [...before].reverse()) {
    block.x = Math.min(block.x, edge - block.w);
    edge = block.x;
  }
  edge = x + width;
  for (const block of after) {
    block.x = Math.max(block.x, edge);
    edge = block.x + block.w;
  }
}
