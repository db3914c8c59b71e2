export const isPlain = (value: object): boolean =>
  Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** The value as JSON, unless it holds anything but plain data, such as a function. */
export function toJson(value: unknown): string | undefined {
  let plain = true;
  try {
    const json = JSON.stringify(value, (_key, inner: unknown) => {
      if (typeof inner === 'function' || (inner && typeof inner === 'object' && !isPlain(inner)))
        plain = false;
      return plain ? inner : undefined;
    });
    return plain ? json : undefined;
  } catch {
    return undefined;
  }
}

export type Props = Record<string, unknown>;
