/** The layout that a grid shows. As in react-grid-layout, props replace it only when they change. */
import { useEffect, useRef, useState } from 'react';
import { declarationsOf, itemsFor, withChangedDataGrid } from './children.js';
import type { Child, Declared } from './children.js';
import { useLatest } from './hooks.js';
import { copyLayout, fingerprint } from './items.js';
import type { Options } from './props/options.js';
import { settle } from './settle.js';
import type { Layout } from './props/types.js';

/** The layout that the props give. */
export interface Source {
  items: Layout;
  /** It is taken up when this changes. */
  revision: string;
  breakpoint?: string;
}

export interface LayoutState {
  layout: Layout;
  /** A gesture has begun. The source waits, as it may be a preview that the app hands back. */
  hold(): void;
  /** The board shows this now. `tell` runs before the app hears of a change. */
  accept(layout: Layout, tell?: () => void): void;
}

/** A layout, and what it was worked out from. */
interface Settled extends Pick<Options, 'cols' | 'compact' | 'collision'> {
  layout: Layout;
  revision: string;
  declared: Declared;
  declaredText: string;
}

const textOf = (declared: Declared): string =>
  JSON.stringify([...declared].map(([key, dataGrid]) => [key, dataGrid && fingerprint(dataGrid)]));

/** `last` itself, if nothing that it depends on has changed. */
function follow(
  last: Settled | undefined,
  source: Source,
  declared: Declared,
  { cols, compact, collision, version1 }: Options,
): Settled {
  const { items, revision } = source;
  const declaredText = textOf(declared);
  const sameGrid = last?.cols === cols && last.compact === compact && last.collision === collision;
  if (sameGrid && last.revision === revision && last.declaredText === declaredText) return last;

  let wanted = itemsFor(declared, last?.revision === revision ? [...last.layout, ...items] : items);
  if (last && version1) wanted = withChangedDataGrid(wanted, last.declared, declared);
  let layout = settle(wanted, { cols, compact, collision });
  if (last && fingerprint(last.layout) === fingerprint(layout)) layout = last.layout;
  return { layout, revision, declared, declaredText, cols, compact, collision };
}

/** Calls `onChange` on mounting, and for each other layout or breakpoint. */
export function useLayoutState(
  source: Source,
  children: ReadonlyMap<string, Child>,
  options: Options,
  onChange: (layout: Layout) => void,
): LayoutState {
  const declared = declarationsOf(children);
  const [stored, store] = useState(() => follow(undefined, source, declared, options));
  const [heldAt, setHeldAt] = useState<Source>();
  const waits = heldAt && heldAt.breakpoint === source.breakpoint;
  const current = waits ? { ...source, revision: stored.revision } : source;
  const settled = follow(stored, current, declared, options);
  if (settled !== stored) store(settled);

  const latest = useLatest({ source, settled, onChange });
  // An empty grid has nothing to report as it mounts, unless its layout was not empty.
  const reported = useRef({
    text: source.items.length ? '' : fingerprint([]),
    breakpoint: source.breakpoint,
  });
  const report = (layout: Layout): void => {
    const { breakpoint } = latest.current.source;
    const text = fingerprint(layout);
    if (text === reported.current.text && breakpoint === reported.current.breakpoint) return;
    reported.current = { text, breakpoint };
    latest.current.onChange(copyLayout(layout));
  };
  useEffect(() => report(settled.layout), [settled.layout, source.breakpoint]);

  return {
    layout: settled.layout,
    hold: () => setHeldAt(latest.current.source),
    accept(layout, tell) {
      const { source, settled } = latest.current;
      const changed = fingerprint(layout) !== fingerprint(settled.layout);
      setHeldAt(undefined);
      // What a person has just done outranks a source that came meanwhile.
      if (changed) store({ ...settled, layout, revision: source.revision });
      tell?.();
      if (changed) report(layout);
    },
  };
}
