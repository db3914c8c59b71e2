import { LayoutError } from '../../../core/formats/layout-error.js';
import { adapterOrigins, type LayoutStorage } from '../adapter.js';
import { parsed } from './answers.js';
import { ConditionalWriter } from './conditional-writer.js';
import { headerFields, Resource, type RequestOptions } from './resource.js';

export interface HttpStorageOptions extends RequestOptions {
  /** The key of `localStorage` that keeps edits until the server has them. */
  draftKey?: string;
}

/** An adapter that keeps the layout at a URL, with GET and conditional PUT. */
export function httpStorage(url: string | URL, options: HttpStorageOptions = {}): LayoutStorage {
  if (!url || (typeof url !== 'string' && !url.href)) {
    throw new LayoutError('value', 'url', 'httpStorage needs the URL of the layout');
  }
  // A page with a router may be at another address by the time that an edit is sent.
  const address = globalThis.document ? resolved(`${url}`) : `${url}`;
  const { headers, credentials, draftKey } = options;
  const writer = new ConditionalWriter(new Resource(address, { headers, credentials }));
  const adapter: LayoutStorage = {
    draftKey,
    async load({ signal }: { signal?: AbortSignal } = {}) {
      const text = await writer.read(signal);
      const layout = parsed(text);
      // The board says what is wrong with text that is no JSON.
      return layout === undefined ? text : layout;
    },
    save: (saved, { signal }: { signal?: AbortSignal } = {}) =>
      writer.write(JSON.stringify(saved), signal),
  };
  // Two functions may well give the headers of two users.
  const place =
    typeof headers === 'function'
      ? undefined
      : JSON.stringify([address, credentials, draftKey, headerFields(headers)]);
  adapterOrigins.set(adapter, { url: address, place });
  return adapter;
}

function resolved(url: string): string {
  try {
    return new URL(url, document.baseURI).href;
  } catch {
    throw new LayoutError('value', 'url', `${JSON.stringify(url)} is no URL`);
  }
}
