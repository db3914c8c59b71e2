/**
 * What a template ref gives: the element's properties and methods. Vue answers for the names that
 * begin with `$`, such as `$el`, and keeps its own marks, which begin with `__v`, on the target.
 */
export function exposeElement(getElement: () => HTMLElement | undefined): object {
  const ownerOf = (key: string | symbol): HTMLElement | undefined => {
    const element = getElement();
    return element && typeof key === 'string' && !key.startsWith('__') && key in element
      ? element
      : undefined;
  };
  return new Proxy(
    {},
    {
      has: (marks, key) => key in (ownerOf(key) ?? marks),
      get(marks, key) {
        const owner = ownerOf(key) ?? marks;
        const value: unknown = Reflect.get(owner, key);
        const isMethod = typeof value === 'function' && isMethodOf(owner, key);
        return isMethod ? value.bind(owner) : value;
      },
      set: (marks, key, value) => Reflect.set(ownerOf(key) ?? marks, key, value),
    },
  );
}

/** A function that the page has set, such as `accept`, is no method. */
function isMethodOf(object: object | null, key: string | symbol): boolean {
  if (!object) return false;
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return descriptor ? 'value' in descriptor : isMethodOf(Object.getPrototypeOf(object), key);
}
