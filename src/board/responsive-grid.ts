import type { PropertyDeclarations } from 'lit';
import type { Gap, RowHeight, Spacing } from './collect/settings.js';
import type { LayoutStorage } from './storage/adapter.js';
import { DEFAULT_BREAKPOINTS, sortBreakpoints, type Breakpoints } from '../core/breakpoints.js';
import type { Derive } from '../core/layout/derive.js';
import type { Layout, SavedResponsive } from '../core/model.js';
import { withAttributes } from '../dom/attributes.js';
import { BoardElement, boardToRead, boardToWrite } from './board-element.js';
import type { LayoutInput } from './board-properties.js';

/** One value, or one for each breakpoint: an object, JSON, or text such as `lg:12 md:10`. */
export type PerBreakpoint<T> = T | Readonly<Record<string, T>> | (string & {});

/**
 * A board that keeps a layout for each breakpoint. The current breakpoint is also a custom state,
 * as in `:state(sm)`.
 *
 * @tag responsive-grid
 * @event {CustomEvent<BreakpointChangeDetail>} breakpointchange - The breakpoint changed, or was first known.
 */
export class ResponsiveGrid extends BoardElement {
  static override properties: PropertyDeclarations = {
    ...withAttributes('breakpoints measure forceBreakpoint defaultLayouts missingLayout derive'),
    layouts: { noAccessor: true },
  };

  /**
   * Each breakpoint's least width; `lg:1200 md:996 sm:768 xs:480 xxs:0` if absent. Below all of
   * them it is `default`.
   * @attr breakpoints
   */
  breakpoints: Breakpoints | string = { ...DEFAULT_BREAKPOINTS };
  /**
   * The number of columns; `lg:12 md:10 sm:6 xs:4 xxs:2` if absent.
   * @attr cols
   */
  declare cols?: PerBreakpoint<number>;
  /**
   * Pixels, `square` or `fit`.
   * @attr row-height
   */
  rowHeight: PerBreakpoint<RowHeight> = 150;
  /**
   * Pixels between items, or `[x, y]`.
   * @attr gap
   */
  gap: PerBreakpoint<Gap> = 10;
  /**
   * Pixels around the items, as `gap` or by side. The gap if absent.
   * @attr padding
   */
  declare padding?: PerBreakpoint<Spacing>;
  /**
   * Whose width picks the breakpoint.
   * @attr measure
   */
  measure: 'container' | 'viewport' = 'container';
  /**
   * Shows and edits this breakpoint, whatever the width.
   * @attr force-breakpoint
   */
  declare forceBreakpoint?: string;
  /**
   * The layouts to start from when none are stored, and those that `reset()` returns to.
   * @attr default-layouts
   */
  declare defaultLayouts?: LayoutInput;
  /**
   * What a breakpoint with no layout does.
   * @attr missing-layout
   */
  missingLayout: 'derive' | 'warn' | 'error' | 'empty' = 'derive';
  /**
   * How a layout is made from that of another breakpoint.
   * @attr derive
   */
  derive: Derive = 'reflow';
  /** Loads and saves the layouts, in place of `storage-key`. */
  declare storage?: LayoutStorage<SavedResponsive>;

  constructor() {
    super({ responsive: true });
  }

  /**
   * The authored layouts by breakpoint, as a copy. Writing replaces them all, and is not an edit.
   * @attr layouts
   */
  get layouts(): Record<string, Layout> {
    return this.exportLayout().layouts;
  }

  set layouts(input: LayoutInput) {
    boardToWrite(this).writes.writeAll(input);
  }

  /** The breakpoint that is shown; null until the grid has been measured. */
  get breakpoint(): string | null {
    const { metrics, settings, setup } = boardToRead(this).settled;
    return metrics || settings.forceBreakpoint ? setup.breakpoint : null;
  }

  /** The names of the breakpoints, widest first. */
  get sortedBreakpoints(): string[] {
    return sortBreakpoints(boardToRead(this).settled.settings.breakpoints!);
  }

  /** Writes the layout of one breakpoint. With null, it is derived again. */
  setLayout(breakpoint: string, layout: LayoutInput): void {
    boardToWrite(this).writes.write(layout, breakpoint);
  }

  /** The authored layouts, in the saved format. */
  exportLayout(): SavedResponsive {
    return boardToRead(this).export() as SavedResponsive;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'responsive-grid': ResponsiveGrid;
  }
}
