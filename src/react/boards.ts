import { Children, createContext, createElement, Fragment, isValidElement } from 'react';
import { useContext, type ReactNode } from 'react';
import type { Props } from '../wrappers/data.js';
import { forecast, type Child } from '../wrappers/forecast.js';
import { toHints, type Hints } from '../wrappers/hints.js';
import { componentKinds, withBoardDefaults } from '../wrappers/kinds.js';
import { useServerMarkup } from './server-markup.js';
import { useElement } from './wrap.js';

const HintsContext = /* @__PURE__ */ createContext<Hints | undefined>(undefined);

const childrenIn = (children: unknown): Child[] =>
  Children.toArray(children as ReactNode).flatMap((child) => {
    if (!isValidElement<Props>(child)) return [];
    if (child.type === Fragment) return childrenIn(child.props.children);
    return [{ props: child.props, kind: componentKinds.get(child.type as object) }];
  });

/** Renders a board, and on a server tells its items where they will be. */
export const useBoard: typeof useElement = (kind, props, ref) => {
  const hints = useServerMarkup(() => {
    const expected = forecast(props, kind.tag === 'responsive-grid', childrenIn(props.children));
    return expected ? toHints(expected) : undefined;
  });
  const board = useElement(kind, withBoardDefaults(props), ref, hints?.board);
  return createElement(HintsContext.Provider, { value: hints }, board);
};

/** Renders an item or a section. Its id is always an attribute too, for style sheets and tests to find. */
export const useItem: typeof useElement = (kind, { itemId, ...props }, ref) => {
  const hints = useContext(HintsContext);
  const own = useServerMarkup(() => hints?.items.get(`${itemId ?? props.id}`));
  return useElement(kind, { ...props, 'item-id': itemId }, ref, own);
};
