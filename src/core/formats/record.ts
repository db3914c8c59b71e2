const FAR_INDEX = 2 ** 31;

/** A record in which `__proto__` is an ordinary key, as it is for `JSON.parse`. */
export function toRecord<T>(fields: readonly (readonly [string, T])[]): Record<string, T> {
  const record: Record<string, T | undefined> = {};
  if (fields.some(([key]) => /^\d/.test(key))) {
    // For a key such as "999" V8 reserves a thousand slots, unless it has seen a far larger one.
    record[FAR_INDEX] = undefined;
    delete record[FAR_INDEX];
  }
  for (const [key, value] of fields) {
    if (key !== '__proto__') record[key] = value;
    else {
      const ordinary = { value, enumerable: true, writable: true, configurable: true };
      Object.defineProperty(record, key, ordinary);
    }
  }
  return record as Record<string, T>;
}
