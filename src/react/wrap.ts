import type { ReactiveElement } from 'lit';
import { createElement, forwardRef, useImperativeHandle, useRef } from 'react';
import type { ForwardRefExoticComponent, HTMLAttributes, ReactElement, RefAttributes } from 'react';
import { define } from '../dom/upgrade.js';
import type { Settable } from '../board/settable.js';
import { Binding } from './binding.js';
import type { Props } from './data.js';
import { toAttributes, useServerMarkup } from './server-markup.js';

/** `onLayoutChange` for `layoutchange`, and so on. */
type Handlers<Events, Names extends string> = {
  [Name in Names as Lowercase<Name> extends keyof Events ? `on${Name}` : never]?:
    ((event: Events[Lowercase<Name> & keyof Events]) => void) | undefined;
};

export type ElementProps<E, Events = object, Names extends string = never> = Settable<E> &
  Handlers<Events, Names> &
  Omit<HTMLAttributes<E>, keyof Settable<E>>;

export type Wrapper<E, P> = ForwardRefExoticComponent<P & RefAttributes<E>>;

type ElementClass<E> = (new () => E) &
  Pick<typeof ReactiveElement, 'observedAttributes' | 'elementProperties'>;

export interface Kind<E> {
  tag: string;
  Element: ElementClass<E>;
  /** Event names in Pascal case. */
  events?: readonly string[];
  /** An element that has to be defined before this one. */
  needs?: Kind<HTMLElement>;
}

/** Sorts props into the element's own properties, its listeners, and what React sees to. */
function sortProps({ Element, events }: Kind<HTMLElement>, props: Props): [Props, Props, Props] {
  const [properties, handlers, rest]: Props[] = [{}, {}, {}];
  for (const [key, value] of Object.entries(props)) {
    const event = events?.find((name) => key === `on${name}`);
    if (event) handlers[event.toLowerCase()] = value;
    // An item's `constraints` is a plain field.
    else if (Element.elementProperties.has(key) || key === 'constraints') properties[key] = value;
    // On a custom element, React 18 would write `className="…"` and `hidden="false"`.
    else if (key === 'className') rest.class = value;
    else if (key !== 'hidden' || value) rest[key] = value;
  }
  return [properties, handlers, rest];
}

/** Renders a custom element. `hints` are styles for `preload.css`, and go into server markup. */
export function useElement<E extends HTMLElement>(
  kind: Kind<E>,
  props: Props,
  ref: Parameters<typeof useImperativeHandle<E, E>>[0],
  hints?: Props,
): ReactElement {
  const { tag, Element, needs } = kind;
  // Reading this also has Lit collect `elementProperties`.
  const observed = Element.observedAttributes;
  const [properties, handlers, rest] = sortProps(kind, props);
  const attributes = useServerMarkup(() => toAttributes(properties, observed));
  const mounted = useRef<{ element: E; binding: Binding } | null>(null);
  useImperativeHandle(ref, () => mounted.current!.element, []);

  // A new ref runs after each render, as a layout effect does, but draws no warning on a server.
  const commit = (element: E | null): void => {
    if (!element) return;
    // Not at import: server markup is to upgrade with its listeners and functions in place, and a
    // bundler can then drop the elements that an app does not use.
    if (needs) define(needs.tag, needs.Element);
    define(tag, Element);
    mounted.current ??= { element, binding: new Binding(element) };
    mounted.current.binding.update(properties, handlers);
  };
  if (hints) rest.style = { ...hints, ...(rest.style as object) };
  return createElement(tag, { ...attributes, ...rest, ref: commit });
}

/** Makes the component for a kind of element. */
export function wrap<E extends HTMLElement, P>(
  displayName: string,
  kind: Kind<E>,
  useRender: typeof useElement = useElement,
): Wrapper<E, P> {
  const Component = forwardRef<E, Props>((props, ref) => useRender(kind, props, ref));
  Component.displayName = displayName;
  return Component as unknown as Wrapper<E, P>;
}
