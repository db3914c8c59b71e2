import { LayoutError } from '../../formats/layout-error.js';
import type { Clock } from './clock.js';
import type { Operation } from './failures.js';

/** Milliseconds after which a call with no answer has failed. */
export const TIMEOUT = 20_000;

export interface CallOptions {
  /** Aborted when the call has taken too long. */
  signal: AbortSignal;
}

interface Handlers {
  /** Also called after `failed`, if the answer comes although its time is up. */
  answered(value: unknown): void;
  failed(error: unknown): void;
  /** Called before `failed`. */
  timedOut?(): void;
}

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Calls a store, with a time limit. An answer that is no promise is handled before this returns. */
export function callStore(
  operation: Operation,
  call: (options: CallOptions) => unknown,
  clock: Clock,
  { answered, failed, timedOut }: Handlers,
): void {
  const controller = new AbortController();
  let result: unknown;
  try {
    result = call({ signal: controller.signal });
  } catch (error) {
    return failed(error);
  }
  if (!isPromise(result)) return answered(result);

  const cancelTimeout = clock.after(TIMEOUT, () => {
    const cause = `${operation} had no answer in ${TIMEOUT / 1000} s`;
    const error = new LayoutError('storage', 'storage', cause);
    controller.abort(error);
    timedOut?.();
    failed(error);
  });
  result.then(
    (value) => {
      cancelTimeout();
      answered(value);
    },
    (error) => {
      cancelTimeout();
      if (!controller.signal.aborted) failed(error);
    },
  );
}
