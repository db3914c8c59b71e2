import {
  byNearness,
  DEFAULT_BREAKPOINTS,
  FALLBACK_BREAKPOINT,
  sortBreakpoints,
  type Breakpoints,
} from '../../core/breakpoints.js';
import type { Constraint } from '../../core/layout/constraints.js';
import type { Derive } from '../../core/layout/derive.js';
import { LayoutError } from '../../core/formats/layout-error.js';
import type { Padding } from '../../core/layout/geometry.js';
import { DEFAULT_COLS, MAX_COLS, MAX_ROWS, UNNAMED } from '../../core/model.js';
import { COLLISIONS } from '../../core/layout/compact.js';
import type {
  Axis,
  Collision,
  Compactor,
  CompactorName,
  Handle,
  Layout,
} from '../../core/model.js';
import { attributeOf, fromJsonOrText, isOn } from '../../dom/attributes.js';
import { toAxis, toHandles } from '../../core/freedom-values.js';
import { isValidSelector } from '../../dom/drag/drag-origin.js';
import {
  guarded,
  oneOf,
  toAmount,
  toNamed,
  toPadding,
  toPair,
  wholeNumber,
  withMethod,
  type CallbackGuard,
  type Check,
} from './setting-values.js';
import type { Positioning, PositionStrategy } from './positioning.js';

export type RowHeight = number | 'square' | 'fit';

/** Pixels: one amount, `[x, y]`, or text such as `"10 20"`. */
export type Gap = number | readonly [x: number, y: number] | string;

export type Spacing = Gap | Partial<Padding>;

/** The measures of one breakpoint. */
export interface Sizing {
  rowHeight: RowHeight;
  gap: [x: number, y: number];
  padding: Padding;
}

/** A board's properties, checked. */
export interface Settings {
  /** Only on a responsive grid. */
  breakpoints?: Breakpoints;
  /** Both by breakpoint, widest first. */
  columns: Map<string, number>;
  sizing: Map<string, Sizing>;
  forceBreakpoint?: string;
  measure: 'container' | 'viewport';
  missingLayout: 'derive' | 'warn' | 'error' | 'empty';
  derive: Derive;
  minRows: number;
  maxRows: number;
  compact: CompactorName | Compactor;
  collision: Collision;
  movable: Axis;
  resizable: Axis;
  handles: Handle[];
  dragHandle?: string;
  dragCancel?: string;
  dragThreshold: number;
  touchDelay: number;
  mouseDelay: number;
  noAutoscroll: boolean;
  allowSelect: boolean;
  positioning: Positioning;
  showGrid: boolean | 'editing';
  constraints: readonly Constraint[];
  readonly: boolean;
  bounded: boolean;
  reflect: boolean;
  droppable: boolean;
  keepChildren: boolean;
  selectable: boolean;
  lazy: boolean;
  renderAll: boolean;
}

export const DEFAULT_ROW_HEIGHT = 150;

const DEFAULT_COLUMNS = new Map(Object.entries({ lg: 12, md: 10, sm: 6, xs: 4, xxs: 2 }));

const toSelector: Check<string> = (value) =>
  value === '' || (typeof value === 'string' && isValidSelector(value)) ? value : undefined;

/** Checks a board's properties. A bad one is reported, and its default is used. */
export function readSettings(host: object, responsive: boolean, guard: CallbackGuard): Settings {
  function read<T, Default = T>(name: string, check: Check<T>, fallback: Default): T | Default {
    const given = (host as Record<string, unknown>)[name];
    if (given == null) return fallback;
    // Frameworks hand the text of an attribute to its property.
    const isJson = typeof given === 'string' && /^\s*[[{]/.test(given);
    const checked = check(isJson ? fromJsonOrText(given) : given);
    if (checked !== undefined) return checked;
    const text = typeof given === 'object' ? 'the given value' : `"${String(given)}"`;
    guard.fail(new LayoutError('attribute', attributeOf(name), `cannot use ${text}`));
    return fallback;
  }

  function readBreakpoints(): Breakpoints {
    const named = read('breakpoints', toNamed(toAmount), undefined);
    return named ? Object.fromEntries(named) : DEFAULT_BREAKPOINTS;
  }

  const breakpoints = responsive ? readBreakpoints() : undefined;
  const names = breakpoints
    ? [...new Set([...sortBreakpoints(breakpoints), FALLBACK_BREAKPOINT])]
    : [UNNAMED];

  /** A breakpoint with no value of its own takes that of the nearest wider one. */
  function readEach<T>(name: string, check: Check<T>): (breakpoint: string) => T | undefined {
    const either: Check<T | Map<string, T>> = (value) =>
      check(value) ?? (responsive ? toNamed(check)(value) : undefined);
    const value = read(name, either, undefined);
    return (breakpoint) => (value instanceof Map ? inherit(value, breakpoint) : value);
  }
  function inherit<T>(values: Map<string, T>, breakpoint: string): T | undefined {
    const wider = byNearness(names, breakpoint).slice(0, names.indexOf(breakpoint) + 1);
    return values.get(wider.find((name) => values.has(name)) ?? FALLBACK_BREAKPOINT);
  }

  /** If the page's function fails, the items stay where they are. */
  const guardLayout = <Options>(
    name: string,
    arrange: (layout: Layout, options: Options) => Layout,
  ): typeof arrange =>
    guarded(
      name,
      (layout: Layout, options: Options): Layout => [...arrange(layout, options)],
      guard,
      (layout) => layout,
    );

  const cols = readEach('cols', wholeNumber(1, MAX_COLS));
  const rowHeight = readEach<RowHeight>(
    'rowHeight',
    (value) => oneOf('square', 'fit')(value) ?? (toAmount(value) || undefined),
  );
  const gap = readEach('gap', toPair);
  const padding = readEach('padding', toPadding);
  const byName = <T>(valueAt: (name: string) => T): Map<string, T> =>
    new Map(names.map((name) => [name, valueAt(name)]));
  const compact = read<CompactorName | Compactor>(
    'compact',
    withMethod<Compactor, CompactorName>(
      'compact',
      oneOf('vertical', 'horizontal', 'flow', 'none'),
    ),
    'vertical',
  );
  const flag = (name: string): boolean => read(name, isOn, false);

  return {
    breakpoints,
    columns: byName((name) => cols(name) ?? inherit(DEFAULT_COLUMNS, name) ?? DEFAULT_COLS),
    sizing: byName((name) => ({
      rowHeight: rowHeight(name) ?? DEFAULT_ROW_HEIGHT,
      gap: gap(name) ?? [10, 10],
      padding: padding(name) ?? toPadding(gap(name) ?? 10)!,
    })),
    forceBreakpoint: read('forceBreakpoint', oneOf('', ...names), '') || undefined,
    measure: read('measure', oneOf('container', 'viewport'), 'container' as const),
    missingLayout: read(
      'missingLayout',
      oneOf('derive', 'warn', 'error', 'empty'),
      'derive' as const,
    ),
    derive: read<Derive>(
      'derive',
      (value) =>
        typeof value === 'function'
          ? guardLayout('derive', value as Exclude<Derive, string>)
          : oneOf('reflow', 'scale', 'clamp')(value),
      'reflow',
    ),
    minRows: read('minRows', wholeNumber(0, MAX_ROWS), 0),
    maxRows: read('maxRows', wholeNumber(1), Infinity),
    compact:
      typeof compact === 'string'
        ? compact
        : { compact: guardLayout('compact', compact.compact.bind(compact)) },
    collision: read<Collision>('collision', oneOf(...COLLISIONS), 'push'),
    movable: read<Axis>('movable', toAxis, 'both'),
    resizable: read<Axis>('resizable', toAxis, 'both'),
    handles: read<Handle[]>('handles', toHandles, ['se']),
    dragHandle: read('dragHandle', toSelector, undefined),
    dragCancel: read('dragCancel', toSelector, undefined),
    dragThreshold: read('dragThreshold', toAmount, 3),
    touchDelay: read('touchDelay', toAmount, 250),
    mouseDelay: read('mouseDelay', toAmount, 0),
    noAutoscroll: flag('noAutoscroll'),
    allowSelect: flag('allowSelect'),
    positioning: read<Positioning>(
      'positioning',
      withMethod<PositionStrategy, Positioning>('place', oneOf('transform', 'absolute')),
      'transform',
    ),
    showGrid: read('showGrid', (value) => (value === 'editing' ? value : isOn(value)), false),
    constraints: read('constraints', toConstraints, []),
    readonly: flag('readonly'),
    bounded: flag('bounded'),
    reflect: flag('reflect'),
    droppable: flag('droppable'),
    keepChildren: flag('keepChildren'),
    selectable: flag('selectable'),
    lazy: flag('lazy'),
    renderAll: flag('renderAll'),
  };
}

export function toConstraints(value: unknown): Constraint[] | undefined {
  const list = [value].flat();
  return list.every((each) => typeof each === 'function') ? (list as Constraint[]) : undefined;
}
