import { camelize, Comment, Fragment, inject, isVNode, provide, Text, vShow } from 'vue';
import type { InjectionKey } from 'vue';
import type { Props } from '../wrappers/data.js';
import { forecast, type Child } from '../wrappers/forecast.js';
import { toHints, type Hints } from '../wrappers/hints.js';
import { componentKinds, withBoardDefaults } from '../wrappers/kinds.js';
import type { SetUp } from './wrap.js';

const HINTS: InjectionKey<() => Hints | undefined> = Symbol('hints');

/** Each child, with its props by their camel-case names. */
function childrenIn(children: unknown): Child[] {
  return [children].flat().flatMap((child) => {
    if (!isVNode(child) || child.type === Comment || child.type === Text) return [];
    if (child.type === Fragment) return childrenIn(child.children);
    const given = Object.entries(child.props ?? {});
    const props: Props = Object.fromEntries(given.map(([key, value]) => [camelize(key), value]));
    const isUnshown = child.dirs?.some(({ dir, value }) => dir === vShow && !value);
    // A bare attribute is an empty string.
    props.hidden = isUnshown || props.hidden === '' || props.hidden;
    return [{ props, kind: componentKinds.get(child.type as object) }];
  });
}

/** On a server, a board tells its items where they will be. */
export const setUpBoard: SetUp = ({ kind, served }) => {
  let hints: Hints | undefined;
  let needsHints = served;
  provide(HINTS, () => hints);
  return ({ properties, children }) => {
    if (needsHints) {
      const expected = forecast(properties, kind.tag === 'responsive-grid', childrenIn(children));
      hints = expected ? toHints(expected) : undefined;
      needsHints = false;
    }
    return { properties: withBoardDefaults(properties), children, hints: hints?.board };
  };
};

/** An item's id is always an attribute, for style sheets and tests to find. */
export const setUpItem: SetUp = ({ served }) => {
  const hints = served ? inject(HINTS, undefined)?.() : undefined;
  return ({ properties: { itemId, ...properties }, children }) => ({
    properties,
    children,
    attributes: { 'item-id': itemId },
    hints: hints?.items.get(`${itemId}`),
  });
};
