/** Matches a grid's children with its layout. */
import { Children, isValidElement } from 'react';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { fingerprint } from './items.js';
import type { Layout, LayoutItem } from './props/types.js';
import { warnOnce } from './warn.js';

export type DataGrid = Partial<LayoutItem>;

export type Child = ReactElement<{
  className?: string;
  style?: CSSProperties;
  children?: ReactNode;
  'aria-label'?: string;
  'data-grid'?: DataGrid;
}>;

/** The `data-grid` of each child, by key, in the children's order. */
export type Declared = ReadonlyMap<string, DataGrid | undefined>;

export function childrenByKey(children: ReactNode): Map<string, Child> {
  const byKey = new Map<string, Child>();
  // Unlike `toArray`, this leaves the keys as they were written.
  Children.forEach(children, (child) => {
    if (!isValidElement(child)) return;
    if (!child.key) warnOnce('a child has no key, and is not shown. Its key is its "i".');
    else if (byKey.has(child.key)) warnOnce(`two children have the key "${child.key}".`);
    else byKey.set(child.key, child as Child);
  });
  return byKey;
}

export function declarationsOf(children: ReadonlyMap<string, Child>): Declared {
  return new Map(
    [...children].map(([key, { props }]) => [key, props['data-grid'] && { ...props['data-grid'] }]),
  );
}

/**
 * One item for each child: the first that `known` has for it, or else its `data-grid`, or else one
 * cell at the bottom.
 */
export function itemsFor(declared: Declared, known: Layout): Layout {
  const byKey = new Map<string, LayoutItem>();
  for (const item of known) {
    if (item && !byKey.has(`${item.i}`)) byKey.set(`${item.i}`, item);
  }
  return [...declared].map(([i, dataGrid]) => {
    const item = byKey.get(i) ?? { x: 0, y: Infinity, w: 1, h: 1, ...dataGrid };
    return { ...item, i };
  });
}

/** Applies the fields of `data-grid` that have changed. The others must not undo a drag. */
export function withChangedDataGrid(layout: Layout, before: Declared, now: Declared): Layout {
  return layout.map((item) => {
    const [old, current] = [before.get(item.i), now.get(item.i)];
    if (!before.has(item.i) || !current) return item;
    const fields = Object.keys({ ...old, ...current }) as (keyof DataGrid)[];
    const changed = fields.filter(
      (field) =>
        fingerprint({ [field]: old?.[field] }) !== fingerprint({ [field]: current[field] }),
    );
    return { ...item, ...Object.fromEntries(changed.map((field) => [field, current[field]])) };
  });
}
