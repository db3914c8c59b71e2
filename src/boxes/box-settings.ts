import type { PropertyDeclarations } from 'lit';
import { attributeOf } from '../dom/attributes.js';

type Readers = Record<string, (value: unknown) => unknown>;

/** What each reader returns; absent where the value was missing or bad. */
export type Settings<R extends Readers> = { [Name in keyof R]?: ReturnType<R[Name]> };

const reported = new WeakMap<Element, Set<string>>();

/** Logs a problem with a box, once. */
export function report(box: Element, problem: string): void {
  const known = reported.get(box) ?? new Set();
  if (!known.has(problem)) console.error(`<${box.localName}> ${problem}`, box);
  reported.set(box, known.add(problem));
}

/** Checks the named fields of `source`, and tells `refuse` of each that cannot be used. */
export function readSettings<R extends Readers>(
  source: object,
  readers: R,
  refuse: (name: string, shown: string) => void,
): Settings<R> {
  const settings: Record<string, unknown> = {};
  for (const name in readers) {
    const value: unknown = source[name as keyof object];
    if (value !== undefined && value !== null) {
      settings[name] = readers[name](value);
      if (settings[name] === undefined) refuse(name, show(value));
    }
  }
  return settings as Settings<R>;
}

/** Checks a box's properties. A bad one is reported by its attribute's name and left out. */
export function readBox<R extends Readers>(box: Element, readers: R): Settings<R> {
  return readSettings(box, readers, (name, shown) =>
    report(box, `ignores ${attributeOf(name)}: ${shown} is not a valid value.`),
  );
}

/**
 * Declares a property and an attribute for each reader. Numbers and booleans are converted; other
 * text is kept, bad text too, so that the report can quote it.
 */
export function declareSettings(readers: Readers): PropertyDeclarations {
  return Object.fromEntries(
    Object.entries(readers).map(([name, read]) => {
      const converter = (text: string | null): unknown => {
        const value = read(text ?? false);
        return /number|boolean/.test(typeof value) ? value : (text ?? undefined);
      };
      return [name, { attribute: attributeOf(name), converter }];
    }),
  );
}

function show(value: unknown): string {
  try {
    return typeof value === 'number' ? `${value}` : JSON.stringify(value);
  } catch {
    return String(value);
  }
}
