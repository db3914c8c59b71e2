import { createElement, forwardRef, Fragment } from 'react';
import { useImperativeHandle, useInsertionEffect, useRef } from 'react';
import type { ForwardRefExoticComponent, HTMLAttributes, ReactElement } from 'react';
import type { Ref, RefAttributes } from 'react';
import { Binding } from '../wrappers/binding.js';
import type { Props } from '../wrappers/data.js';
import type { TagEvents } from '../wrappers/events.js';
import { attributesOf, componentKinds, defineKind, propertiesOf } from '../wrappers/kinds.js';
import type { ElementOf, Kind } from '../wrappers/kinds.js';
import { toAttributes } from '../wrappers/server-attributes.js';
import type { Settable } from '../wrappers/settable.js';
import { BeforeContent, bindEarly, type Locator } from './early-binding.js';
import { asOnDiv } from './html-props.js';
import { useServerMarkup } from './server-markup.js';

/** `onLayoutChange` for `layoutchange`, and so on. */
type Handlers<Events, Names> = {
  [Type in keyof Events & keyof Names as Names[Type] & string]?:
    ((event: Events[Type]) => void) | undefined;
};

export type ElementProps<K extends Kind> = Settable<ElementOf<K>> &
  Handlers<TagEvents[K['tag']], K extends { events: infer Names } ? Names : object> &
  Omit<HTMLAttributes<ElementOf<K>>, keyof Settable<ElementOf<K>>>;

export type Wrapper<E, P> = ForwardRefExoticComponent<P & RefAttributes<E>>;

/** Sorts props into the element's own properties, its listeners, and what React sees to. */
function sortProps(kind: Kind, props: Props): Record<'properties' | 'handlers' | 'html', Props> {
  const own = propertiesOf(kind);
  const events = Object.entries(kind.events ?? {});
  const [properties, handlers, html]: Props[] = [{}, {}, {}];
  for (const [key, value] of Object.entries(props)) {
    const type = events.find(([, prop]) => prop === key)?.[0];
    if (type) handlers[type] = value;
    else if (own.has(key)) properties[key] = value;
    else html[key] = value;
  }
  return { properties, handlers, html: asOnDiv(html, kind.Element.prototype) };
}

/** Renders a custom element. `hints` are styles for `preload.css`, and go into server markup. */
export function useElement(
  kind: Kind,
  props: Props,
  ref: Ref<HTMLElement>,
  hints?: Props,
): ReactElement {
  const { properties, handlers, html } = sortProps(kind, props);
  const attributes = useServerMarkup(() => toAttributes(properties, attributesOf(kind)));
  // Not every simulated DOM can upgrade an element. Server markup waits for its listeners.
  if (!attributes) defineKind(kind);
  const locator = useRef<Locator>({}).current;
  const binding = useRef<Binding | null>(null);
  useImperativeHandle(ref, () => binding.current?.element as HTMLElement, []);

  // A new ref runs after each render, as a layout effect does, but draws no warning on a server.
  const commit = (element: HTMLElement | null | undefined): void => {
    if (!element) return;
    binding.current ??= new Binding(element, kind);
    binding.current.update(properties, handlers);
  };
  useInsertionEffect(() =>
    bindEarly(() => commit(binding.current?.element ?? locator.marker?.element)),
  );
  if (hints) html.style = { ...hints, ...(html.style as object) };
  return createElement(
    Fragment,
    null,
    createElement(BeforeContent, { locator }),
    createElement(kind.tag, { ...attributes, ...html, ref: commit }),
  );
}

/** Makes the component for a kind of element. */
export function wrap<E extends HTMLElement, P>(
  displayName: string,
  kind: Kind,
  useRender: typeof useElement = useElement,
): Wrapper<E, P> {
  const Component = forwardRef<HTMLElement, Props>((props, ref) => useRender(kind, props, ref));
  Component.displayName = displayName;
  componentKinds.set(Component, kind);
  return Component as unknown as Wrapper<E, P>;
}
