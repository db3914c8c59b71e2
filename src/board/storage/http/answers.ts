// What the answers of a server mean, by RFC 9110.

/** The body of an answer, with the answer. */
export interface Answer {
  response: Response;
  text: string;
}

/** What a server holds, as far as a conditional request needs to know. */
export interface Version {
  /** Null if nothing is there. */
  text: string | null;
  tag?: string;
}

export const conflict = (message: string): Error =>
  Object.assign(new Error(message), { code: 'conflict' });

/** Milliseconds. A date counts from the server's own clock, where it says what that shows. */
function retryAfterOf({ headers }: Response): number | undefined {
  const value = headers.get('retry-after')?.trim() ?? '';
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  return Date.parse(value) - now || undefined;
}

export function refusal(request: string, response: Response): Error {
  const { status } = response;
  const isConflict = status === 409 || status === 412;
  return Object.assign(new Error(`${request} was answered with ${status}`), {
    status,
    ...(isConflict && { code: 'conflict' }),
    retry: isConflict || status === 408 || status === 429 || status >= 500,
    retryAfter: retryAfterOf(response),
  });
}

/** Undefined if it is no JSON. */
export function parsed(text: string | null): unknown {
  try {
    return JSON.parse(text?.trim() || 'null');
  } catch {
    return undefined;
  }
}

/** Whether the answer may be that of a login page or a captive portal, and not the store's. */
export function mayBePage({ response, text }: Answer): boolean {
  const type = response.headers.get('content-type') ?? '';
  return response.redirected || /html/i.test(type) || text.trimStart().startsWith('<');
}

/** Apache marks the tag of what it compresses, and then does not know its own tag in `If-Match`. */
export const tagOf = ({ headers }: Response): string | undefined =>
  headers.get('etag')?.replace(/-(gzip|br)"$/, '"');

/** `If-Match` compares strongly, so a weak tag never matches. */
export const isWeak = (tag: string): boolean => tag.startsWith('W/');
