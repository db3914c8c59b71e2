import { rmSync } from 'node:fs';
import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { preloadCss } from './scripts/preload-css.mjs';

const entries = ['index', 'group', 'boxes', 'elements', 'core', 'react', 'vue'];

const compile = (options) =>
  typescript({ noEmit: false, outDir: 'dist', sourceMap: true, inlineSources: true, ...options });

/** An application's bundler leaves the text of templates alone, so both builds minify it. */
const templates = () => minifyTemplates({ exclude: '**/node_modules/**', failOnError: true });

const emptyDist = {
  name: 'empty-dist',
  renderStart: () => rmSync('dist', { recursive: true, force: true }),
};

const styleSheet = {
  name: 'preload-css',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'preload.css', source: preloadCss() });
  },
};

const modules = {
  input: entries.map((name) => `src/${name}.ts`),
  external: /^(lit|react)(\/|$)/,
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    // Lets a React Server Component render the wrappers.
    banner: ({ name }) => (name === 'react' ? "'use client';" : ''),
    sourcemap: true,
    // The package ships `src`, which the maps of the types point to as well.
    sourcemapExcludeSources: true,
  },
  plugins: [
    compile({ declaration: true, declarationMap: true }),
    templates(),
    emptyDist,
    styleSheet,
  ],
  onwarn(warning, warn) {
    // An entry that holds only types is empty by design.
    if (warning.code !== 'EMPTY_BUNDLE') warn(warning);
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
        preamble:
          '/*! grid-board, MIT licence. Includes Lit, (c) Google LLC, BSD-3-Clause licence. */',
      },
    }),
  ],
};

export default [modules, script];
