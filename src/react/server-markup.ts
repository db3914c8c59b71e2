import { useState, useSyncExternalStore } from 'react';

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
