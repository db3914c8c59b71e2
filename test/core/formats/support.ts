import assert from 'node:assert/strict';
import { LayoutError } from '../../../src/core/formats/layout-error.js';
import { readSheet } from '../../../src/core/formats/read.js';

export const item = (id, x, y, w, h, more = {}) => ({ id, x, y, w, h, ...more });
export const entriesOf = (input, name?) => readSheet(input, name).sheet.entries;
export const idsOf = (entries) => entries.map(({ id }) => id);
export const listed = (problems) => problems.map(({ code, path }) => `${code} ${path}`);

export function assertRefused(read, code, path, cause = /./) {
  assert.throws(read, (error) => {
    assert.ok(error instanceof LayoutError, String(error));
    assert.deepEqual([error.code, error.path], [code, path]);
    assert.ok(error.message.startsWith(path));
    assert.match(error.message, cause);
    return true;
  });
}
