import { mayBePage, parsed, refusal, tagOf, type Answer, type Version } from './answers.js';

export interface RequestOptions {
  /** For every request. A function is asked before each, so it can renew a token. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  credentials?: RequestCredentials;
}

/** The Fetch standard fails a `keepalive` request if the page's would have more bytes in all. */
const KEEPALIVE_BYTES = 64 * 1024;
let keepaliveBytesInFlight = 0;

/** By their names in lower case. Jest's jsdom has no `Headers`, even where a test stubs `fetch`. */
export function headerFields(headers: HeadersInit = {}): Record<string, string> {
  const fields = new Map<string, string>();
  for (const [given, value] of Symbol.iterator in headers ? headers : Object.entries(headers)) {
    const name = given.toLowerCase();
    fields.set(name, fields.has(name) ? `${fields.get(name)}, ${value}` : value);
  }
  return Object.fromEntries([...fields].sort());
}

/** Makes the requests for one URL. Its methods throw what is not a success. */
export class Resource {
  readonly #url: string;
  readonly #options: RequestOptions;
  /** Others may have used up the page's `keepalive` bytes, which looks like any network error. */
  #keepaliveFailed = false;

  constructor(url: string, options: RequestOptions) {
    this.#url = url;
    this.#options = options;
  }

  describe(method: 'GET' | 'PUT'): string {
    return `${method} ${this.#url}`;
  }

  async get(signal?: AbortSignal): Promise<Version> {
    const answer = await this.#fetch({ method: 'GET', signal }, { accept: 'application/json' });
    const { response, text } = answer;
    if (response.status === 404) return { text: null };
    // Only a save can conflict.
    if (!response.ok) throw withoutConflict(refusal(this.describe('GET'), response));
    if (parsed(text) === undefined && mayBePage(answer)) {
      throw new Error(`${this.describe('GET')} was answered with a page, perhaps to log in`);
    }
    return { text, tag: tagOf(response) };
  }

  async put(
    body: string,
    condition: Record<string, string>,
    signal?: AbortSignal,
  ): Promise<Answer> {
    const bytes = new Blob([body]).size;
    const isWanted = !this.#keepaliveFailed || globalThis.document?.hidden;
    const keepalive = !!isWanted && keepaliveBytesInFlight + bytes <= KEEPALIVE_BYTES;
    const reserved = keepalive ? bytes : 0;
    keepaliveBytesInFlight += reserved;
    this.#keepaliveFailed = false;
    const init = { method: 'PUT', body, keepalive, signal };
    const answer = await this.#fetch(init, { 'content-type': 'application/json' }, condition)
      .catch((error) => {
        this.#keepaliveFailed = keepalive;
        throw error;
      })
      .finally(() => (keepaliveBytesInFlight -= reserved));
    if (!answer.response.ok) throw refusal(this.describe('PUT'), answer.response);
    return answer;
  }

  /** The page's own headers win over `usual`, and not over `condition`. */
  async #fetch(
    init: RequestInit,
    usual: Record<string, string>,
    condition: Record<string, string> = {},
  ): Promise<Answer> {
    const { headers: given, credentials } = this.#options;
    const own = headerFields(typeof given === 'function' ? await given() : given);
    const headers = { ...usual, ...own, ...headerFields(condition) };
    // An old layout from a cache would be merged as news, and its tag would conflict for ever.
    const response = await fetch(this.#url, { ...init, headers, credentials, cache: 'no-store' });
    return { response, text: await response.text() };
  }
}

function withoutConflict(error: Error & { code?: string }): Error {
  return error.code ? Object.assign(error, { code: undefined, retry: false }) : error;
}
