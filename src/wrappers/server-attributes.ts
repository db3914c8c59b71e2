import { attributeOf } from '../dom/attributes.js';
import { toJson, type Props } from './data.js';

/** The attribute text that stands for a property's value, if any can. */
function toAttribute(name: string, value: unknown): string | undefined {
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
