import { useState, useSyncExternalStore } from 'react';
import { attributeOf } from '../dom/attributes.js';
import { toJson, type Props } from './data.js';

const subscribe = () => (): void => {};
const nothing = (): void => {};

/**
 * What `make` returns, for a component that was rendered on a server or hydrated; else nothing.
 * It never changes afterwards, so React leaves that markup alone.
 */
export function useServerMarkup<T>(make: () => T): T | undefined {
  let served = false;
  // React asks for the server's snapshot in just those two cases. Were it to differ from the
  // client's, every component would render a second time.
  useSyncExternalStore(subscribe, nothing, () => void (served = true));
  return useState(() => (served ? make() : undefined))[0];
}

/** The attribute text that stands for a property's value, if any can. */
export function toAttribute(name: string, value: unknown): string | undefined {
  if (value == null || typeof value === 'function') return undefined;
  if (name === 'metadata') return toJson(value);
  if (typeof value !== 'object') return value === true ? '' : `${value}`;
  const isList = Array.isArray(value) && value.length && typeof value[0] !== 'object';
  return isList ? value.join(' ') : toJson(value);
}

/** The properties that have one of the `observed` attributes, as attributes. */
export function toAttributes(properties: Props, observed: readonly string[]): Props {
  const attributes: Props = {};
  for (const [name, value] of Object.entries(properties)) {
    const attribute = attributeOf(name);
    if (observed.includes(attribute)) attributes[attribute] = toAttribute(name, value);
  }
  return attributes;
}
