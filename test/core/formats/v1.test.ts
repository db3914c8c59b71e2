// Every release must open these files as they are: add samples, never edit one.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readBoards, readLayout, readLayouts } from '../../../src/core/formats/read-layout.js';

const sample = (kind) =>
  readFileSync(new URL(`../../fixtures/v1/${kind}.json`, import.meta.url), 'utf8');

describe('saved format, version 1', () => {
  for (const [kind, read] of [
    ['board', readLayout],
    ['responsive', readLayouts],
    ['group', readBoards],
  ] as const) {
    it(`opens a ${kind} save unchanged`, () => {
      const { problems, ...saved } = read(sample(kind));
      assert.deepEqual(problems, []);
      assert.deepEqual({ version: 1, ...saved }, JSON.parse(sample(kind)));
    });
  }

  it('opens one board of a group by name', () => {
    const { boards } = JSON.parse(sample('group'));
    assert.deepEqual(
      readLayout(sample('group'), { name: 'section' }).layout,
      boards.section.layout,
    );
    assert.deepEqual(readLayouts(sample('group'), { name: 'main' }).layouts, boards.main.layouts);
  });

  it('opens a lone save as a group’s main board', () => {
    for (const text of [sample('board'), sample('responsive')]) {
      assert.deepEqual(readBoards(text).boards, { main: JSON.parse(text) });
    }
  });
});
