import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../scripts/run.mjs';

const ENTRIES = { 'grid-board': 'index', 'grid-board/group': 'group', 'grid-board/core': 'core' };

/**
 * The production build of one of `pages/`, whose exports become the global `bench`. With `source`
 * it takes `src/` in place of `dist/`; with `profile` functions keep their names.
 */
export async function bundle(page, { source, profile }) {
  const fileOf = (entry) => (source ? `./src/${entry}.ts` : `./dist/${entry}.js`);
  const { outputFiles } = await build({
    stdin: {
      contents: `import './page.css'; export * from './screen.js'; export * from './${page}.js';`,
      resolveDir: join(root, 'bench/pages'),
    },
    absWorkingDir: root,
    alias: Object.fromEntries(Object.entries(ENTRIES).map(([name, to]) => [name, fileOf(to)])),
    // dnd-grid reads `process` without asking whether it exists.
    define: { 'process.env.NODE_ENV': '"production"', process: 'undefined' },
    bundle: true,
    minify: !profile,
    target: 'es2022',
    globalName: 'bench',
    outdir: 'unwritten',
    write: false,
  });
  const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  return { script: textOf('.js'), style: textOf('.css') };
}
