/** A folder outside the checkout, where nothing can resolve to the checkout's own packages. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../scripts/run.mjs';

/** A new folder that goes when the process ends. With `WORKSHOP` set, that one, which is kept. */
export function openWorkshop() {
  if (process.env.WORKSHOP) {
    mkdirSync(process.env.WORKSHOP, { recursive: true });
    return realpathSync(process.env.WORKSHOP);
  }
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'grid-board-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** `files` holds each file's text by its path in `folder`. */
export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** Writes out each example of a page of the manual, to the path in its first line. */
export function writeExamples(page, folder) {
  const text = readFileSync(join(root, 'docs', `${page}.md`), 'utf8');
  for (const [, code] of text.matchAll(/^```\w+\n(.*?)^```/gms)) {
    const [, path] = code.match(/^(?:\/\/|<!--) (\S+\.\w+)/) ?? [];
    assert.ok(path, `An example in ${page}.md names no file:\n${code}`);
    writeFiles(folder, { [path]: code });
  }
}

/** Runs a program and returns what it printed. If it fails, the error says all of that. */
export async function output(cwd, program, args, env = {}) {
  const shell = program === 'npm' && process.platform === 'win32';
  const options = { cwd, shell, env: { ...process.env, ...env }, maxBuffer: 2 ** 26 };
  try {
    return (await promisify(execFile)(program, args, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error.code });
  }
}

/** Runs a tool that is installed in `cwd`. */
export const tool = (cwd, args, env) => output(cwd, 'npm', ['exec', '--no', '--', ...args], env);
