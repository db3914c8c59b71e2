import { LayoutError } from './layout-error.js';
import { checkLimit, MAX_DEPTH } from './reading.js';
import { toRecord } from './record.js';

/** Room for the wrappers and sub-grids around an item's fields, which have their own limit. */
const MAX_TEXT_DEPTH = 3 * MAX_DEPTH;

const SPACE = /\s*/y;
const LINE_COMMENT = /\/\/.*/y;
const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]{0,999}/uy;
const NUMBER =
  /[+-]?(?:Infinity|NaN|0[xX][\da-fA-F]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)/y;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|0(?!\d)|[^ux\d])/y;
const CURLY_QUOTE = /[“”„‟‘’‚«»]/y;
const CURLY_CLOSER = /[“”’](?=\s*[,:\]}])/;
const QUOTE_ENTITY = /&(?:amp;)?(?:quot|apos|[lr][sd]quo|#0*3[49]|#x0*2[27]);/iy;
const CODE_FENCE = /```/y;
const FOUND = /[\w$]{1,20}|[^]/uy;

const LITERALS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);
const ESCAPED: Record<string, string> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  0: '\0',
};
const LINE_BREAKS = '\n\r\u2028\u2029';

/**
 * Parses JSON as people type it and as JavaScript writes it: JSON5, and `undefined`. Nothing is
 * evaluated. An error gives the line, the column and the cause.
 */
export const parseRelaxed = (text: string, path: string): unknown =>
  new Parser(text, path).document();

class Parser {
  readonly #text: string;
  readonly #path: string;
  #at = 0;

  constructor(text: string, path: string) {
    this.#text = text;
    this.#path = path;
  }

  document(): unknown {
    if (!this.#peek()) throw this.#error('the text is empty');
    if (this.#match(CODE_FENCE)) throw this.#error('remove the Markdown code fence, ```');
    // A lone word such as `undefined` is what a failed save leaves behind.
    if (!['[', '{', '"', "'"].includes(this.#peek())) throw this.#expected('"[" or "{"');
    const value = this.#value(1);
    if (this.#peek()) throw this.#expected('the end of the text');
    return value;
  }

  #value(depth: number): unknown {
    checkLimit(depth, MAX_TEXT_DEPTH, 'levels of nesting', this.#path);
    const first = this.#peek();
    if (first === '[') return this.#list(']', () => this.#value(depth + 1));
    if (first === '{') return toRecord(this.#list('}', () => this.#member(depth)));
    if (first === '"' || first === "'") return this.#string(first);
    const number = this.#take(NUMBER);
    if (number) return first === '-' ? -Number(number.slice(1)) : Number(number);
    const word = this.#match(WORD);
    if (!LITERALS.has(word)) throw this.#expected('a value');
    this.#at += word.length;
    return LITERALS.get(word);
  }

  #list<T>(closer: string, readOne: () => T): T[] {
    const list: T[] = [];
    this.#at++;
    while (this.#peek() !== closer) {
      list.push(readOne());
      const next = this.#peek();
      if (next === ',') this.#at++;
      else if (next !== closer) throw this.#expected(`"," or "${closer}"`);
    }
    this.#at++;
    // A grown array has spare room, which many small ones would multiply.
    return list.slice();
  }

  #member(depth: number): [string, unknown] {
    const first = this.#peek();
    const isQuoted = first === '"' || first === "'";
    const key = isQuoted ? this.#string(first) : this.#take(WORD);
    if (!isQuoted && !key) throw this.#expected('a key');
    if (this.#peek() !== ':') throw this.#expected('":"');
    this.#at++;
    return [key, this.#value(depth + 1)];
  }

  #string(quote: string): string {
    const text = this.#text;
    const parts: string[] = [];
    let start = ++this.#at;
    for (let char = text[start]; char !== quote; char = text[this.#at]) {
      if (!char || char === '\n' || char === '\r') throw this.#expected(`a closing ${quote}`);
      if (char !== '\\') {
        this.#at++;
        continue;
      }
      if (this.#at > start) parts.push(text.slice(start, this.#at));
      const escape = this.#take(ESCAPE);
      if (!escape) throw this.#error('a backslash starts no valid escape');
      parts.push(unescaped(escape));
      start = this.#at;
    }
    return parts.join('') + text.slice(start, this.#at++);
  }

  /** Passes spaces and comments, and returns the next character, or '' at the end. */
  #peek(): string {
    for (;;) {
      this.#take(SPACE);
      if (this.#text.startsWith('/*', this.#at)) {
        const end = this.#text.indexOf('*/', this.#at + 2);
        if (end < 0) throw this.#error('a comment is never closed');
        this.#at = end + 2;
      } else if (!this.#take(LINE_COMMENT)) return this.#text.charAt(this.#at);
    }
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#text)?.[0] ?? '';
  }

  #take(pattern: RegExp): string {
    const match = this.#match(pattern);
    this.#at += match.length;
    return match;
  }

  #expected(wanted: string): LayoutError {
    const curly = this.#match(CURLY_QUOTE);
    if (curly) return this.#error(`the curly quote ${curly} must be a straight quote, "`);
    const entity = this.#match(QUOTE_ENTITY);
    if (entity) return this.#error(`the HTML entity ${entity} must be a plain quote, "`);
    const found = this.#match(FOUND);
    if (found === '\0' || found === '\ufffd') {
      return this.#error('the text was decoded wrongly; the file may be UTF-16');
    }
    const cause = `expected ${wanted}, found ${found ? JSON.stringify(found) : 'the end of the text'}`;
    // A curly quote that was meant to close a string is only noticed further on.
    const earlier = CURLY_CLOSER.exec(this.#text.slice(Math.max(0, this.#at - 200), this.#at));
    return this.#error(earlier ? `${cause}; is the curly quote ${earlier[0]} meant as "?` : cause);
  }

  #error(cause: string): LayoutError {
    const text = this.#text;
    let line = 1;
    let lineStart = 0;
    for (let index = 0; index < this.#at; index++) {
      const endsLine = text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n');
      if (!endsLine) continue;
      line++;
      lineStart = index + 1;
    }
    const place = `line ${line}, column ${this.#at - lineStart + 1}`;
    return new LayoutError('json', this.#path, `not JSON (${place}: ${cause})`);
  }
}

function unescaped(escape: string): string {
  const kind = escape[1];
  if (kind === 'u' || kind === 'x') return String.fromCharCode(parseInt(escape.slice(2), 16));
  if (LINE_BREAKS.includes(kind)) return '';
  return ESCAPED[kind] ?? kind;
}
