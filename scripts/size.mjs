/** Checks the gzipped sizes of the build against their budgets. `--modules` says where bytes go. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './run.mjs';

const { values } = parseArgs({ options: { modules: { type: 'boolean' } } });
const column = (bytes) => bytes.toLocaleString('en').padStart(8);

/** The entries as an application's bundler would ship them, with every export and with Lit. */
async function bundle(...entries) {
  const contents = entries.map((entry) => `export * from './dist/${entry}.js';`).join('');
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    metafile: true,
    logLevel: 'error',
    write: false,
  });
  return { code: outputFiles[0].contents, modules: Object.values(metafile.outputs)[0].inputs };
}

/** A budget catches accidents, such as a dependency that is bundled twice. Never shorten code for it. */
function check(name, code, budget) {
  const size = gzipSync(code, { level: 9 }).length;
  const verdict = size > budget ? `${size - budget} OVER` : `${budget - size} to spare`;
  console.log(`${column(size)} of ${column(budget).trim()} bytes gzipped  ${name} (${verdict})`);
  if (size > budget) process.exitCode = 1;
}

function listModules(title, modules) {
  console.log(`\n${title}, in minified bytes before gzip:`);
  modules.sort(([, a], [, b]) => b.bytesInOutput - a.bytesInOutput);
  for (const [path, { bytesInOutput }] of modules) {
    if (bytesInOutput > 0) console.log(`${column(bytesInOutput)}  ${path}`);
  }
}

const main = await bundle('index');
if (values.modules) {
  const everything = await bundle('index', 'group', 'controls', 'boxes');
  listModules('grid-board', Object.entries(main.modules));
  listModules(
    'What the other elements add',
    Object.entries(everything.modules).filter(([path]) => !main.modules[path]?.bytesInOutput),
  );
  console.log();
}
check('grid-board', main.code, 95_800);
check('grid-board.min.js', readFileSync(join(root, 'dist/grid-board.min.js')), 125_000);
