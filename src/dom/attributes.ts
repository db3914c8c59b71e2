import type { ComplexAttributeConverter, PropertyDeclarations, ReactiveElement } from 'lit';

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

/**
 * For `removeAttribute`. Vue unsets a property by writing the empty value of its type, such as 0,
 * and then removing the attribute of that name, which is not there. This turns the two into
 * `undefined`, which gives the default.
 */
export function unsetEmptiedProperty(element: ReactiveElement, name: string): void {
  const { elementProperties } = element.constructor as typeof ReactiveElement;
  if (!elementProperties.has(name) || element.hasAttribute(name)) return;
  const value: unknown = Reflect.get(element, name);
  if (value === 0 || value === '') Reflect.set(element, name, undefined);
}
