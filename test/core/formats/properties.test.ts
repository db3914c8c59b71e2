import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { LayoutError } from '../../../src/core/formats/layout-error.js';
import { readBoards, readLayout, readLayouts } from '../../../src/core/formats/read-layout.js';
import { assertValid, boardsIn } from './support.js';

const RUNS = { seed: 20_261, numRuns: 1000 };

const words = (text) => fc.constantFrom(...text.split(' '));
const mostly = (usual, rare) =>
  fc.oneof({ weight: 40, arbitrary: usual }, { weight: 1, arbitrary: rare });
const junk = fc.jsonValue({ maxDepth: 2 });
const number = fc.oneof(
  { weight: 6, arbitrary: fc.nat(14) },
  fc.double({ min: -3, max: 30 }),
  fc.constantFrom(null, '3', '', -0, 0.5),
);
const name = fc.constantFrom(
  'a',
  'a-2',
  'item-0',
  'main',
  'lg',
  'layout',
  'version',
  '__proto__',
  '',
);
const field = (keys, value) => fc.tuple(words(keys), mostly(value, junk));

// Random JSON is nearly always refused, so most inputs are built from the readers' own words.
const { input: layoutLike } = fc.letrec((tie) => ({
  entry: fc
    .array(
      fc.oneof(
        { maxDepth: 3 },
        {
          weight: 6,
          arbitrary: field(
            'x y w h x y w h width rows minW maxW minHeight maxH aspectRatio',
            number,
          ),
        },
        { weight: 2, arbitrary: field('id i type', fc.oneof(name, fc.nat(2))) },
        field('y', fc.constantFrom(Infinity, 9e15, null)),
        field('static hidden locked noMove isDraggable resizable autoPosition', fc.boolean()),
        field('metadata data own __proto__ toJSON', junk),
        field('gridPos', fc.dictionary(words('x y w h'), number)),
        field(
          'subGridOpts',
          fc.record({ children: tie('list'), column: fc.constantFrom('auto', 4, null) }),
        ),
      ),
      { maxLength: 8 },
    )
    .map(Object.fromEntries),
  list: fc.array(mostly(tie('entry'), junk), { maxLength: 5 }),
  input: fc.oneof(
    { maxDepth: 2 },
    tie('list'),
    fc.record({ version: fc.constant(1), cols: fc.nat(20), layout: tie('list') }),
    fc.dictionary(fc.oneof(name, words('boards layouts children panels cols')), tie('input'), {
      maxKeys: 2,
    }),
  ),
}));

/** Checks the result of every input that opens, and returns how many of those held an item. */
function forEachOpened(inputs, read, check) {
  let opened = 0;
  const property = fc.property(inputs, (input) => {
    const before = structuredClone(input);
    let result;
    try {
      result = read(input);
    } catch (error) {
      if (!(error instanceof LayoutError)) throw error;
    }
    assert.deepEqual(structuredClone(input), before);
    if (!result) return;
    const { problems, ...saved } = result;
    assert.ok(problems.every(({ path, message }) => message.startsWith(path)));
    if (boardsIn(saved).some(({ layout }) => layout.length)) opened++;
    check(saved);
  });
  fc.assert(property, RUNS);
  return opened;
}

for (const read of [readLayout, readLayouts, readBoards]) {
  describe(read.name, () => {
    it('gives valid layouts or a LayoutError for any JSON value or text', () => {
      const inputs = fc.oneof(fc.jsonValue(), fc.json(), layoutLike, layoutLike);
      const opened = forEachOpened(inputs, read, (saved) => boardsIn(saved).forEach(assertValid));
      assert.ok(opened > 100, `only ${opened} inputs opened`);
    });

    it('changes nothing on export then import', () => {
      const opened = forEachOpened(layoutLike, read, (saved) => {
        const { problems, ...again } = read(JSON.stringify({ version: 1, ...saved }));
        assert.deepEqual(again, saved);
        assert.deepEqual(structuredClone(saved), saved);
        assert.deepEqual(problems, []);
      });
      assert.ok(opened > 200, `only ${opened} inputs opened`);
    });
  });
}
