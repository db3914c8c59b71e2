/** Runs an app's unit tests on the packed package, in each common set-up, with no stub. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { tool } from '../package/workshop.mjs';
import { installFixture, writeExamples } from './apps.mjs';

const app = installFixture('runners');
writeExamples('testing', app);

const testFiles = readdirSync(join(app, 'src')).filter((file) => file.includes('.test.'));
const vitest = [
  'vitest',
  'run',
  '--globals',
  '--reporter=default',
  '--reporter=json',
  '--environment',
];
const jest = ['jest', '--json', '--runInBand', '--config'];

const SET_UPS = {
  'Vitest with jsdom': [...vitest, 'jsdom'],
  'Vitest with happy-dom': [...vitest, 'happy-dom'],
  'Jest with jsdom and Babel': [...jest, 'jest-babel.json'],
  'Jest with jsdom and ts-jest': [...jest, 'jest-ts.json'],
};

describe("an app's unit tests pass in", { concurrency: 2 }, () => {
  Object.entries(SET_UPS).forEach(([name, command], index) => {
    it(name, async () => {
      const report = join(app, `report-${index}.json`);
      await tool(app, [...command, `--outputFile=${report}`]);
      const { testResults, numPassedTests, numTotalTests } = JSON.parse(readFileSync(report));
      assert.equal(testResults.length, testFiles.length);
      assert.equal(numPassedTests, numTotalTests);
    });
  });
});
