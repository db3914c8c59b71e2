/** The types as apps of version 1 know them: a `Layout` is one item, and no argument is null. */
import type { DragEvent } from 'react';
import type * as V2 from './types.js';

export type Layout = V2.LayoutItem;
export type Layouts = Record<string, Layout[]>;
export type WidthProviderProps = V2.WidthProviderProps;

/** `event` is a key event when the keyboard is used. */
export type ItemCallback = (
  layout: Layout[],
  oldItem: Layout,
  newItem: Layout,
  placeholder: Layout,
  event: MouseEvent,
  element: HTMLElement,
) => void;

export type DragOverEvent = MouseEvent & DragEvent;

type GestureProp = `on${'Drag' | 'Resize'}${'Start' | '' | 'Stop'}`;
type Pair = [x: number, y: number];

export interface CoreProps
  extends
    Omit<V2.CommonProps, GestureProp | 'onDrop' | 'onDropDragOver'>,
    Partial<Record<GestureProp, ItemCallback>> {
  onDrop?(layout: Layout[], item: Layout, event: Event): void;
  onDropDragOver?(event: DragOverEvent): V2.DragOverResult;
}

export interface ReactGridLayoutProps extends CoreProps {
  layout?: Layout[];
  cols?: number;
  margin?: Pair;
  containerPadding?: Pair;
  onLayoutChange?(layout: Layout[]): void;
}

export interface ResponsiveProps extends CoreProps {
  layouts?: Layouts;
  breakpoint?: string;
  breakpoints?: Record<string, number>;
  cols?: Record<string, number>;
  margin?: Pair | Record<string, Pair>;
  containerPadding?: Pair | Record<string, Pair>;
  onLayoutChange?(layout: Layout[], layouts: Layouts): void;
  onBreakpointChange?(breakpoint: string, cols: number): void;
  onWidthChange?(width: number, margin: Pair, cols: number, padding: Pair): void;
}
