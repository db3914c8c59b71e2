import { readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { preloadCss } from './scripts/preload-css.mjs';
import { svelteTypes } from './scripts/svelte-types.mjs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The entry points that are modules, by the names of their files. Several paths may lead to one. */
const modulePaths = Object.values(exports).filter((target) => target.require);
const entries = [...new Set(modulePaths.map((target) => basename(target.default, '.js')))];

const CLIENT_ENTRIES = ['react', 'react-grid-layout', 'react-grid-layout-v1'];
const FRAMEWORKS = /^(react|react-dom|vue)(\/|$)/;
const LIT_NOTICE =
  '/*! grid-board, MIT licence. Includes Lit, (c) Google LLC, BSD-3-Clause licence. */';

const compile = (options) =>
  typescript({ noEmit: false, outDir: 'dist', sourceMap: true, inlineSources: true, ...options });

/** An application's bundler leaves the text of templates alone, so both builds minify it. */
const templates = () => minifyTemplates({ exclude: '**/node_modules/**', failOnError: true });

const emptyDist = {
  name: 'empty-dist',
  renderStart: () => rmSync('dist', { recursive: true, force: true }),
};

const generatedFiles = {
  name: 'generated-files',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'preload.css', source: preloadCss() });
    this.emitFile({ type: 'asset', fileName: 'svelte.d.ts', source: svelteTypes() });
    // That entry has only types, but a plain `import` of it must not fail.
    this.emitFile({ type: 'asset', fileName: 'svelte.js', source: 'export {};\n' });
    // Stands in for that library's style sheet, for an app whose imports are renamed in bulk.
    const source = '/* The components bring their own styles. */\n';
    this.emitFile({ type: 'asset', fileName: 'react-grid-layout.css', source });
  },
};

/** The types for `require` are those of the modules: a second copy would declare each tag twice. */
const commonJsTypes = {
  name: 'commonjs-types',
  generateBundle(_options, bundle) {
    for (const { isEntry, name, exports } of Object.values(bundle)) {
      if (!isEntry) continue;
      const lines = [`export * from '../${name}.js';\n`];
      if (exports.includes('default')) lines.push(`export { default } from '../${name}.js';\n`);
      this.emitFile({ type: 'asset', fileName: `${name}.d.cts`, source: lines.join('') });
    }
  },
};

function onwarn(warning, warn) {
  // An entry that holds only types is empty by design.
  if (warning.code !== 'EMPTY_BUNDLE') warn(warning);
}

const modules = {
  input: entries.map((name) => `src/${name}.ts`),
  external: [/^lit(\/|$)/, FRAMEWORKS],
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    // Lets a React Server Component render the wrappers.
    banner: ({ name }) => (CLIENT_ENTRIES.includes(name) ? "'use client';" : ''),
    sourcemap: true,
    // The package ships `src`, which the maps of the types point to as well.
    sourcemapExcludeSources: true,
  },
  plugins: [
    compile({ declaration: true, declarationMap: true }),
    templates(),
    emptyDist,
    generatedFiles,
  ],
  onwarn,
};

/**
 * For loaders that cannot `require` a module, such as Jest's; Node and bundlers take the modules.
 * The entries share chunks, and so classes. Lit has no such build, so it is included, in the form
 * for Node, which loads with a DOM or without.
 */
const commonJs = {
  input: entries.map((name) => `dist/${name}.js`),
  external: FRAMEWORKS,
  output: {
    dir: 'dist/cjs',
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared/[name].cjs',
    exports: 'named',
    esModule: true,
    generatedCode: 'es2015',
    banner: ({ moduleIds }) =>
      moduleIds.some((id) => id.includes('node_modules')) ? LIT_NOTICE : '',
  },
  plugins: [nodeResolve({ exportConditions: ['node', 'production'] }), commonJsTypes],
  onwarn(warning, warn) {
    // Helpers that TypeScript wrote into Lit look for a `this`, and do without.
    if (warning.code === 'THIS_IS_UNDEFINED') return;
    // 'use client' speaks to bundlers, which do not take this build.
    if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') onwarn(warning, warn);
  },
};

const script = {
  input: 'src/bundle.ts',
  output: { file: 'dist/grid-board.min.js', format: 'iife', name: 'gridBoard', sourcemap: true },
  plugins: [
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    compile(),
    templates(),
    terser({
      ecma: 2022,
      compress: { passes: 2 },
      format: {
        comments: false,
        // Keeps the script correct on a page that is not served as UTF-8.
        ascii_only: true,
        preamble: LIT_NOTICE,
      },
    }),
  ],
};

export default [modules, commonJs, script];
