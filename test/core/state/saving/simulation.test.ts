import assert from 'node:assert/strict';
import { it } from 'node:test';
import { runHistory } from './simulation.js';

const FIRST = Number(process.env.FIRST_HISTORY ?? 0);
const HISTORIES = Number(process.env.HISTORIES ?? 300);

it(`loses no edit in ${HISTORIES} histories of three clients on a bad network`, (context) => {
  const faults = new Map();
  const failed: number[] = [];
  for (let seed = FIRST; seed < FIRST + HISTORIES; seed++) {
    const lines: string[] = [];
    try {
      for (const [fault, count] of runHistory(seed, (line) => lines.push(line))) {
        faults.set(fault, (faults.get(fault) ?? 0) + count);
      }
    } catch (error) {
      if (!failed.length) context.diagnostic(lines.join('\n'));
      context.diagnostic(`History ${seed}: ${error.message}`);
      failed.push(seed);
    }
  }
  context.diagnostic(JSON.stringify(Object.fromEntries(faults)));
  assert.deepEqual(failed, []);
  assert.equal(faults.size, 6, 'a kind of fault never happened');
});

it('loses no edit in the rarest histories: undo beside a late save, or beside a shared draft', () => {
  for (const seed of [1997, 11231, 41667, 44321, 56038, 61578, 65102, 65145]) runHistory(seed);
});
