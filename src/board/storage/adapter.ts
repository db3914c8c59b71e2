/** The last argument of `load` and `save`. */
export interface StorageCallOptions {
  /** Aborted when the call has had no answer in 20 s. */
  signal: AbortSignal;
}

/**
 * Where layouts are kept. Either method may return a promise. What they throw may have
 * `code: 'conflict'`, `retry: false` or `retryAfter`, in milliseconds.
 */
export interface LayoutStorage<Saved = unknown> {
  // As rest parameters, the options can be destructured by an adapter and left out by a caller.
  /** The saved layout, in any form that can be imported; null or undefined if there is none. */
  load(...options: StorageCallOptions[]): unknown;
  save(saved: Saved, ...options: StorageCallOptions[]): unknown;
  /** Calls back when someone else has saved. Returns a function that ends that. */
  onRemoteChange?(callback: () => void): unknown;
  /** The key of `localStorage` that keeps edits until `save` has taken them. */
  draftKey?: string;
}

/** What is known of an adapter that the package made. */
export interface AdapterOrigin {
  url: string;
  /** Equal for adapters that make the same requests. */
  place?: string;
}

export const adapterOrigins: WeakMap<object, AdapterOrigin> = new WeakMap();
