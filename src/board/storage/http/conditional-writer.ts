import { sameJson } from '../../../core/same-json.js';
import { unlessPageExits } from '../page-exit.js';
import { conflict, isWeak, mayBePage, parsed, tagOf, type Version } from './answers.js';
import type { Resource } from './resource.js';

/** Apache gives a file a weak tag for its first second, and the same tag as a strong one after. */
const WEAK_TAG_TIME = 1100;

const haveSameText = (a: Version, b: Version): boolean =>
  a.text === b.text ||
  (a.text !== null && b.text !== null && sameJson(parsed(a.text) ?? a.text, parsed(b.text)));

/** Writes a resource only over the version that was last read or written here. */
export class ConditionalWriter {
  readonly #resource: Resource;
  #known: Version = { text: null };
  #knownSince = 0;
  #hasSeenTag = false;

  constructor(resource: Resource) {
    this.#resource = resource;
  }

  async read(signal?: AbortSignal): Promise<string | null> {
    this.#note(await this.#resource.get(signal));
    return this.#known.text;
  }

  async write(text: string, signal?: AbortSignal): Promise<void> {
    const known = this.#known;
    let condition = conditionFor(known);
    if (!condition) {
      const checked = await unlessPageExits(this.#check(known, signal));
      // With no time to check, a weak tag is tried as the strong one that it may have become.
      const version = checked ?? { ...known, tag: known.tag?.replace(/^W\//, '') };
      condition = conditionFor(version) ?? {};
    }
    const answer = await this.#resource.put(text, condition, signal);
    const { status, redirected } = answer.response;
    if (mayBePage(answer) && (status === 200 || redirected)) return this.#confirm(text, signal);
    const written = { text, tag: tagOf(answer.response) };
    this.#note(written);
    const mayHaveTags = this.#hasSeenTag || known.text === null;
    if (!written.tag && mayHaveTags) this.#findTag(written);
  }

  #note(version: Version): void {
    if (version.tag !== this.#known.tag) this.#knownSince = performance.now();
    this.#known = version;
    this.#hasSeenTag ||= !!version.tag;
  }

  /** For want of a strong tag, looks whether the text is still the same, and for such a tag. */
  async #check(known: Version, signal?: AbortSignal): Promise<Version> {
    const look = async (): Promise<Version> => {
      const present = await this.#resource.get(signal);
      if (haveSameText(present, known)) return present;
      throw conflict(`${this.#resource.describe('GET')} shows that someone else has saved`);
    };
    const present = await look();
    if (!present.tag || !isWeak(present.tag)) return present;
    const age = present.tag === known.tag ? performance.now() - this.#knownSince : 0;
    if (age >= WEAK_TAG_TIME) return present;
    await new Promise((resolve) => setTimeout(resolve, WEAK_TAG_TIME - age));
    return look();
  }

  /** A page that answers 200 may be the store's "OK", or may be asking for a password. */
  async #confirm(text: string, signal?: AbortSignal): Promise<void> {
    const present = await this.#resource.get(signal);
    if (haveSameText(present, { text })) return this.#note(present);
    const request = this.#resource.describe('PUT');
    if (haveSameText(present, this.#known)) {
      throw new Error(`${request} was answered with a page, and nothing was saved`);
    }
    throw conflict(`${request} left another layout than was sent`);
  }

  /** An answer to PUT need not have a tag. It is fetched now, since a last save has no time to. */
  #findTag(written: Version): void {
    this.#resource.get().then(
      (present) => this.#known === written && haveSameText(present, written) && this.#note(present),
      () => 'the next save looks again',
    );
  }
}

function conditionFor({ text, tag }: Version): Record<string, string> | undefined {
  if (text === null) return { 'if-none-match': '*' };
  return tag && !isWeak(tag) ? { 'if-match': tag } : undefined;
}
