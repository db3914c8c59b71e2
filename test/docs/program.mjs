/** Compiles files that exist only in memory against the source, as an app would against the package. */
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/run.mjs';

const options = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  types: [],
  checkJs: true,
  allowJs: true,
  // Plain JavaScript annotates no parameter, and takes what `querySelector` finds for granted.
  strict: false,
  noEmit: true,
  paths: { 'grid-board': [join(root, 'src/index.ts')], 'grid-board/*': [join(root, 'src/*.ts')] },
};

/** Takes `[name, text]` pairs. Returns the program, and their source files in that order. */
export function compile(sources) {
  const pathOf = (name) => join(root, name).replaceAll('\\', '/');
  const texts = new Map(sources.map(([name, text]) => [pathOf(name), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const roots = [...texts.keys(), pathOf('test/docs/globals.d.ts')];
  const program = ts.createProgram(roots, options, host);
  return { program, files: [...texts.keys()].map((path) => program.getSourceFile(path)) };
}
