import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { root } from '../../scripts/run.mjs';
import { blocks, elements, isScript, namesOf, pages, read } from './manual.mjs';
import { compile } from './program.mjs';

const textOf = (file) => pages.find((page) => page.file === file).text;
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** Asserts that `find` has nothing to say of any page. */
const nowhere = (find) =>
  assert.deepEqual(
    pages.flatMap((page) => find(page).map((found) => `${page.file}: ${found}`)),
    [],
  );

const targetOf = (page, link) => {
  const [path, anchor] = link.split('#');
  return { anchor, file: path ? posix.join(posix.dirname(page.file), path) : page.file };
};

test('every link leads to a file, and to a heading in it', () => {
  nowhere((page) =>
    page.links.filter((link) => {
      if (URL.canParse(link)) return false;
      const { file, anchor } = targetOf(page, link);
      if (!anchor) return !existsSync(join(root, file));
      return !pages.find((each) => each.file === file)?.anchors.includes(anchor);
    }),
  );
});

test('the README lists every page', () => {
  const listed = pages[0].links.map((link) => targetOf(pages[0], link).file);
  nowhere(({ file }) => (/^docs\/[^/]+$/.test(file) && !listed.includes(file) ? ['unlisted'] : []));
});

test('every command, custom property, part and state that is named exists', () => {
  const all = (key) => elements.flatMap((element) => namesOf(element[key]));
  const breakpoints = ['lg', 'md', 'sm', 'xs', 'xxs', 'default'];
  const kinds = [
    [/npm run ([\w:-]+)/g, Object.keys(JSON.parse(read('package.json')).scripts)],
    [/(?<![\w-])(--grid-[\w-]+)/g, all('cssProperties')],
    [/::part\(([\w-]+)\)/g, all('cssParts')],
    [/:state\(([\w-]+)\)/g, [...all('cssStates'), ...breakpoints]],
  ];
  nowhere(({ text }) =>
    kinds.flatMap(([pattern, known]) => matches(text, pattern).filter((n) => !known.includes(n))),
  );
});

test('every block is in a language that is checked, or is plain text', () => {
  for (const { file, lang, text } of blocks) {
    assert.match(lang ?? '', /^(html|css|js|ts|json|sh|http|text|)$/, file);
    if (lang === 'json') JSON.parse(text);
  }
});

test('every script type-checks', () => {
  const { program, files } = compile(
    blocks
      .filter(isScript)
      .map(({ file, section, lang, text }, i) => [`${file}.${section}.${i}.${lang}`, text]),
  );
  const errors = files.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  assert.equal(ts.formatDiagnostics(errors, ts.createCompilerHost({})), '');
});

test('every error code, message and export of the core is documented', () => {
  const core = read('src/core.ts');
  const expected = {
    'docs/format.md': matches(read('src/core/formats/layout-error.ts'), /\| '([\w-]+)'/g),
    'docs/gestures.md': matches(
      /const DEFAULTS = \{(.*?)\n\}/s.exec(read('src/board/messages.ts'))[1],
      /^ {2}(\w+):/gm,
    ),
    'docs/menu.md': matches(
      /const MENU_DEFAULTS = \{(.*?)\n\}/s.exec(read('src/board/messages.ts'))[1],
      /^ {2}(?!section)(\w+):/gm,
    ),
    'docs/extending.md': matches(core, /^export \{([^}]*)\}/gm)
      .flatMap((list) => list.split(',').map((name) => name.trim()))
      .filter((name) => /^\w+$/.test(name)),
  };
  for (const [file, names] of Object.entries(expected)) {
    assert.ok(names.length > 10, `found the names for ${file}`);
    const missing = names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(textOf(file)));
    assert.deepEqual(missing, [], file);
  }
});
