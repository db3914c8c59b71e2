import type { ComplexAttributeConverter, PropertyDeclarations } from 'lit';
import { AXES, HANDLES, type Axis, type Handle } from '../core/model.js';

/** Reads a boolean. Frameworks pass a bare attribute as `''`, and `false` as the text "false". */
export function isOn(value: unknown): boolean {
  return value === '' || (!!value && value !== 'false');
}

/** For boolean attributes: `{ type: Boolean, converter: flag }`. */
export const flag: ComplexAttributeConverter<boolean> = {
  fromAttribute: isOn,
  toAttribute: (value: unknown): string | null => (isOn(value) ? '' : null),
};

/** Returns undefined for a value that is no axis. */
export function toAxis(value: unknown): Axis | undefined {
  if (value === true || value === '' || value === 'true') return 'both';
  if (value === false || value === 'false') return 'none';
  return AXES.find((axis) => axis === value);
}

/** Takes an array or space-separated text. Returns undefined if any part is no handle. */
export function toHandles(value: unknown): Handle[] | undefined {
  const names: unknown = typeof value === 'string' ? (value.match(/\S+/g) ?? []) : value;
  if (!Array.isArray(names)) return undefined;
  const handles = new Set<Handle>(names.flatMap((name) => (name === 'all' ? HANDLES : name)));
  return [...handles].every((handle) => HANDLES.includes(handle)) ? [...handles] : undefined;
}

export const attributeOf = (property: string): string =>
  property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** JSON where the text is JSON, such as a number, and otherwise the text. */
export function fromJsonOrText(text: string | null): unknown {
  try {
    return JSON.parse(text!) ?? undefined;
  } catch {
    return text;
  }
}

/** Declares the named properties, each with a kebab-case attribute that `converter` reads. */
export const withAttributes = (
  names: string,
  converter: (text: string | null) => unknown = (text) => text ?? undefined,
): PropertyDeclarations =>
  Object.fromEntries(
    names.split(' ').map((name) => [name, { attribute: attributeOf(name), converter }]),
  );
