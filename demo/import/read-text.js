/** More than a layout within the limit can take in any encoding, so the reader refuses the rest. */
const MOST_BYTES = 64 * 2 ** 20;

/** A file's text. `file.text()` knows only UTF-8, and Windows tools often write UTF-16. */
export async function readText(file) {
  const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}
