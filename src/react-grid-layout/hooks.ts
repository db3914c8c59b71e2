import { useCallback, useEffect, useLayoutEffect, useRef, useSyncExternalStore } from 'react';
import type { Ref, RefCallback } from 'react';

/** A layout effect that draws no warning from React 18 on a server. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** The value as of the last commit, for listeners that outlive a render. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useCommitEffect(() => {
    latest.current = value;
  });
  return latest;
}

const subscribeToNothing = () => (): void => {};

/** True on a server and while hydrating. */
export const useIsServerMarkup = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );

/** One ref that sets each of these. Their number must not change between renders. */
export function useMergedRef<T>(...refs: (Ref<T> | undefined)[]): RefCallback<T> {
  return useCallback((element: T | null) => {
    for (const ref of refs) {
      if (typeof ref === 'function') ref(element);
      else if (ref) ref.current = element;
    }
  }, refs);
}
