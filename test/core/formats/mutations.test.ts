import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { LayoutError } from '../../../src/core/formats/layout-error.js';
import { readBoards, readLayout, readLayouts } from '../../../src/core/formats/read-layout.js';
import { GRAFANA_MODELS, OTHER_TOOLS } from './samples.js';
import { assertValid, boardsIn } from './support.js';

const RUNS = { seed: 20_263, numRuns: 200 };
const SAMPLES = { ...GRAFANA_MODELS, ...OTHER_TOOLS };

/** Every `[holder, key]` in a value. */
const placesIn = (value) =>
  typeof value === 'object' && value
    ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
    : [];

const everyPlace = placesIn(SAMPLES);
const anyKey = fc.constantFrom('__proto__', 'toString', ...everyPlace.map(([, key]) => key));
const anyValue = fc.oneof(
  fc.constantFrom(null, undefined, true, '', '3', 'auto', 'row', [], {}, { toString: 1 }),
  fc.constantFrom(-1, 0, 0.4, 13, 999, 1000, 99_999, 1e21, Infinity, -Infinity, NaN),
  fc.constantFrom(...everyPlace.map(([holder, key]) => holder[key])),
);
const mutation = fc.tuple(fc.nat(), fc.constantFrom('set', 'add', 'remove'), anyKey, anyValue);

function mutated(sample, mutations) {
  const copy = structuredClone(sample);
  for (const [at, how, newKey, given] of mutations) {
    const places = placesIn(copy);
    if (!places.length) break;
    const [holder, key] = places[at % places.length];
    const value = structuredClone(given);
    if (how === 'remove') delete holder[key];
    else if (how === 'set') holder[key] = value;
    else if (Array.isArray(holder)) holder.push(value);
    else {
      const ordinary = { value, enumerable: true, writable: true, configurable: true };
      Object.defineProperty(holder, newKey, ordinary);
    }
  }
  return copy;
}

/** Returns whether any reader opened the input. */
function check(input, options) {
  const opened = [readLayout, readLayouts, readBoards].filter((read) => {
    let result;
    try {
      result = read(input, options);
    } catch (error) {
      if (error instanceof LayoutError) return false;
      throw error;
    }
    boardsIn(result).forEach(assertValid);
    const { problems: _problems, ...saved } = result;
    const again = read(JSON.stringify({ version: 1, ...saved }));
    assert.deepEqual(again, { ...saved, problems: [] });
    return true;
  });
  return opened.length > 0;
}

describe('a damaged file gives a valid layout that can be saved, or a LayoutError', () => {
  const options = fc.constantFrom({}, { cols: 12 }, { cols: 3 });

  for (const [name, sample] of Object.entries(SAMPLES)) {
    it(name, () => {
      let opened = 0;
      const mutations = fc.array(mutation, { minLength: 1, maxLength: 4 });
      const property = fc.property(mutations, options, (list, given) => {
        if (check(mutated(sample, list), given)) opened++;
      });
      fc.assert(property, RUNS);
      assert.ok(opened > RUNS.numRuns / 4, `only ${opened} inputs opened`);
    });
  }

  it('with a piece cut out of its text', () => {
    const text = fc.constantFrom(...Object.values(SAMPLES).map((one) => JSON.stringify(one)));
    const property = fc.property(text, fc.nat(), fc.nat(30), (whole, at, length) => {
      const start = at % whole.length;
      check(whole.slice(0, start) + whole.slice(start + length), {});
    });
    fc.assert(property, RUNS);
  });
});
