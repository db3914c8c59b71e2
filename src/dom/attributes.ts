import type { ComplexAttributeConverter, PropertyDeclarations } from 'lit';

/** Reads a boolean. Frameworks pass a bare attribute as `''`, and `false` as the text "false". */
export function isOn(value: unknown): boolean {
  return value === '' || (!!value && value !== 'false');
}

/** For boolean attributes: `{ type: Boolean, converter: flag }`. */
export const flag: ComplexAttributeConverter<boolean> = {
  fromAttribute: isOn,
  toAttribute: (value: unknown): string | null => (isOn(value) ? '' : null),
};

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

/** Lit calls `requestUpdate` for every assignment, also of the value that a property already has. */
export const isNews = (element: object, [name, old]: readonly unknown[]): boolean =>
  !name || !Object.is(element[name as keyof object], old);
