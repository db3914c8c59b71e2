// Holds the manifest to what the elements really have, found without the analyzer or the JSDoc.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { run } from '../../scripts/run.mjs';
import { withExample } from './browser.mjs';
import { elements, filesIn, namesOf, read } from './manual.mjs';
import { compile } from './program.mjs';

const EVERY_PART = `
  <grid-group>
    <grid-source type="note">Note</grid-source><grid-trash></grid-trash>
    <grid-board handles="all"><grid-item>A</grid-item></grid-board>
    <responsive-grid>
      <grid-item>B<grid-menu></grid-menu></grid-item><grid-section>C</grid-section>
    </responsive-grid>
  </grid-group>
  <drag-box><resize-box handles="all" width="80" height="80"></resize-box></drag-box>`;

const sorted = (names) => [...new Set(names)].sort();
const tags = elements.map(({ tagName }) => tagName).sort();
const source = filesIn('src', '.ts')
  .map(read)
  .join('\n')
  .replace(/\/\*.*?\*\//gs, '');

test('it lists every tag that is defined', () => {
  assert.deepEqual(tags, sorted(source.match(/(?<=^define\(')[\w-]+/gm)));
});

test('everything in it has a description', () => {
  const lists = 'attributes members events slots cssParts cssStates cssProperties'.split(' ');
  for (const element of elements) {
    const entries = [element, ...lists.flatMap((key) => element[key] ?? [])];
    assert.deepEqual(namesOf(entries.filter((each) => !each.description)), [], element.tagName);
  }
});

test('it lists the properties, methods and events that the types declare', () => {
  const aliases = tags.map((tag, i) => `type T${i} = HTMLElementTagNameMap['${tag}'];`);
  const { program, files } = compile([['tags.ts', aliases.join('\n')]]);
  const checker = program.getTypeChecker();
  const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');
  const isPublic = (node) =>
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !ts.isPrivateIdentifier(node.name) &&
    !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal') &&
    !node.name.text.endsWith('Callback');

  const events = [];
  const visit = (node) => {
    if (ts.isInterfaceDeclaration(node) && node.name.text.endsWith('EventMap'))
      events.push(...node.members.map(({ name }) => name.text));
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(isOurs).forEach(visit);
  assert.deepEqual(sorted(elements.flatMap((each) => namesOf(each.events))), sorted(events));

  for (const [i, alias] of files[0].statements.entries()) {
    const members = checker
      .getTypeAtLocation(alias)
      .getProperties()
      .filter(({ declarations: [node] }) => isOurs(node) && isPublic(node));
    const element = elements.find(({ tagName }) => tagName === tags[i]);
    assert.deepEqual(namesOf(element.members), namesOf(members), tags[i]);
  }
});

test('it lists every state that is set', () => {
  const states = source
    .match(/(setState|states\.add)\(.*/g)
    .flatMap((call) => call.replace(/=== '\w+'/, '').match(/(?<=')[\w-]+(?=')/g) ?? []);
  assert.deepEqual(sorted(elements.flatMap((each) => namesOf(each.cssStates))), sorted(states));
});

/** In the page: what the first element with that tag observes and has in its shadow root. */
function inspect(tag) {
  const { shadowRoot, constructor } = document.querySelector(tag);
  const all = (selector) => [...shadowRoot.querySelectorAll(selector)];
  return {
    attributes: constructor.observedAttributes,
    slots: all('slot').map(({ name }) => name),
    cssParts: all('[part]').flatMap(({ part }) => [...part]),
    styles: constructor.elementStyles
      .join('')
      .replace(/(?<=\()\s+|\s+(?=\))|(?<=\s)\s+/g, '')
      .replace(/\s/g, ' '),
  };
}

test('it lists the attributes, slots, parts and custom properties that the browser finds', () =>
  withExample({ html: EVERY_PART, css: [], scripts: [] }, async (page) => {
    for (const element of elements) {
      const tag = element.tagName;
      // A board has a placeholder only while an item is lifted.
      if (/board|responsive/.test(tag)) await page.press(`${tag} [part=focus]`, 'Enter');
      if (tag === 'grid-menu') await page.press(`${tag} [part=button]`, 'Enter');
      const { styles, ...found } = await page.evaluate(inspect, tag);
      found.cssProperties = styles.match(/--grid-[\w-]+/g) ?? [];
      for (const [key, names] of Object.entries(found))
        assert.deepEqual(namesOf(element[key]), sorted(names), `${key} of ${tag}`);
      for (const { name, default: value } of element.cssProperties ?? [])
        assert.ok(styles.includes(`var(${name}, ${value})`), `the default of ${name} on ${tag}`);
    }
  }));

test('the editor data has every tag and attribute, and offers keywords as values', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'editor-data-'));
  t.after(() => rmSync(folder, { recursive: true }));
  run(process.execPath, ['scripts/editor-data.mjs', folder], { stdio: 'pipe' });
  const load = (file) => JSON.parse(readFileSync(join(folder, file), 'utf8'));
  const vsCode = load('vscode.html-custom-data.json').tags;

  for (const listed of [vsCode, load('web-types.json').contributions.html.elements]) {
    assert.deepEqual(
      listed.map(({ name, attributes }) => [name, namesOf(attributes)]),
      elements.map(({ tagName, attributes }) => [tagName, namesOf(attributes)]),
    );
  }
  const { attributes } = vsCode.find(({ name }) => name === 'grid-board');
  const valuesOf = (name) => namesOf(attributes.find((each) => each.name === name).values);
  assert.deepEqual(valuesOf('compact'), ['flow', 'horizontal', 'none', 'vertical']);
  assert.deepEqual(valuesOf('gap'), []);
  assert.deepEqual(
    namesOf(load('vscode.css-custom-data.json').properties),
    sorted(elements.flatMap((each) => namesOf(each.cssProperties))),
  );
});
