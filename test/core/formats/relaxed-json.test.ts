import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import JSON5 from 'json5';
import { LayoutError } from '../../../src/core/formats/layout-error.js';
import { readLayout } from '../../../src/core/formats/read-layout.js';
import { parseRelaxed } from '../../../src/core/formats/relaxed-json.js';
import { assertRefused } from './support.js';

const RUNS = { seed: 20_262, numRuns: 1000 };

const gap = fc.constantFrom('', '', ' ', '\r\n', '\t', '\u00a0', '/* ", */', "// it's [\n");
const spaced = (token) => fc.tuple(gap, token, gap).map((parts) => parts.join(''));
const piece = fc.constantFrom(
  ...['a', ' ', '//', '/*', ',]', ':', '“', 'é', '😀'],
  ...['\\n', '\\\\', '\\"', "\\'", '\\u00e9', '\\x41', '\\q', '\\\n', '\\v', '\\0'],
);
const string = fc
  .tuple(fc.constantFrom('"', "'"), fc.array(piece, { maxLength: 4 }))
  .map(([quote, pieces]) => quote + pieces.join('') + quote);
const scalar = fc.constantFrom(
  ...'0 -0 12 -1.5 .5 5. +3 1e3 2E-2 0x1F -0xa Infinity -Infinity NaN true false null'.split(' '),
);
const key = fc.oneof(string, fc.constantFrom('id', '$a', '_', 'größe', 'null', '__proto__'));
const listOf = (member, open, close) =>
  fc.tuple(fc.array(member, { maxLength: 4 }), fc.boolean(), gap).map(([members, comma, end]) => {
    const trailing = comma && members.length ? ',' : '';
    return open + members.join(',') + trailing + end + close;
  });
const { typed } = fc.letrec((tie) => ({
  value: spaced(fc.oneof({ maxDepth: 3 }, scalar, string, tie('typed'))),
  member: fc.tuple(spaced(key), tie('value')).map((parts) => parts.join(':')),
  typed: fc.oneof(listOf(tie('value'), '[', ']'), listOf(tie('member'), '{', '}')),
}));

function outcome(parse, errorClass) {
  try {
    return { value: parse() };
  } catch (error) {
    assert.ok(error instanceof errorClass, String(error));
    return 'refused';
  }
}

describe('text as people type it, against the json5 package', () => {
  it('gives the same value', () => {
    const same = (text) => assert.deepEqual(parseRelaxed(text, ''), JSON5.parse(text));
    fc.assert(fc.property(spaced(typed), same), RUNS);
  });

  it('gives the same value, or refuses too, after a slip of the hand', () => {
    const slip = fc.constantFrom('', ...'[]{}:,"\'/*.-0ex \n');
    let refused = 0;
    const same = (text, at, removed, added) => {
      const index = 1 + (at % text.length);
      const edited = text.slice(0, index) + added + text.slice(index + removed);
      const ours = outcome(() => parseRelaxed(edited, ''), LayoutError);
      // We do not read escapes in bare keys.
      if (ours === 'refused' && edited.includes('\\u')) return;
      assert.deepEqual(
        ours,
        outcome(() => JSON5.parse(edited), SyntaxError),
      );
      if (ours === 'refused') refused++;
    };
    fc.assert(fc.property(typed, fc.nat(), fc.nat(2), slip, same), RUNS);
    assert.ok(refused > 200 && refused < 900, `${refused} were refused`);
  });
});

describe('a typed layout', () => {
  it('opens as the clean JSON does, with its strings untouched', () => {
    const text = `// Sales\n[{id: 'a', w: 4, minW: undefined, title: "{b: 'c',} // “d”", /* own */},]`;
    assert.deepEqual(readLayout(text), readLayout([{ id: 'a', w: 4, title: "{b: 'c',} // “d”" }]));
  });

  const errors = [
    ['[\n  {“id”: “a”}\n]', /line 2, column 4: the curly quote “/],
    ['[{id: ‘a’}]', /curly quote ‘/],
    ['[{"id": "a”, "w": 4}]', /curly quote ”/],
    ['[{&quot;id&quot;: 1}]', /HTML entity &quot;/],
    ['[{id: &#39;a&#39;}]', /HTML entity &#39;/],
    ['[\r\n{id: 1}\r\n{id: 2}]', /line 3, column 1: expected "," or "]", found "{"/],
    ['[{w: columns}]', /expected a value, found "columns"/],
    ['[{w: 2 * 3}]', /found "\*"/],
    ['[{id: "a}]', /a closing "/],
    ['[] /* old', /never closed/],
    ['[\0{\0', /UTF-16/],
    ['```json\n[]\n```', /code fence/],
    [' \n', /empty/],
    ['undefined', /found "undefined"/],
  ] as const;
  for (const [text, cause] of errors) {
    it(`names the cause for ${JSON.stringify(text)}`, () => {
      assertRefused(() => readLayout(text), 'json', '', cause);
    });
  }

  it('refuses deep nesting by its limit', () => {
    assertRefused(() => readLayout('['.repeat(100_000)), 'limit', '', /nesting/);
  });
});
