/** Turns the manifest into `docs/reference.md`. */
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../run.mjs';
import { typesBehind } from './source-types.mjs';

/** The entry points that define tags, in the order they are listed. */
const ENTRIES = {
  'dist/index.js': 'grid-board',
  'dist/group.js': 'grid-board/group',
  'dist/controls.js': 'grid-board/controls',
  'dist/boxes.js': 'grid-board/boxes',
};

const INTRODUCTION = `# Reference

<!-- Generated from the elements' JSDoc by "npm run manifest". Do not edit. -->

Every element's attributes, properties, methods, events and styling hooks, and the [types](#types) they name. The
functions of \`grid-board/core\` are in [Extending](extending.md#the-core).

An attribute's property has the same name in camel case. A boolean attribute is off when absent or \`"false"\`. In an
attribute, a list is space-separated and a layout is JSON. No event bubbles.`;

const code = (text) => (text ? `\`${text}\`` : '');
const typeOf = ({ type }) => type?.text.replace(/ \| undefined$/, '');

const signatureOf = ({ name, parameters = [] }) =>
  `${name}(${parameters.map((each) => `${each.name}${each.optional ? '?' : ''}: ${typeOf(each)}`).join(', ')})`;

/** A table of entries, each with its description last; nothing if there are none. */
function table(headings, entries = [], cellsOf) {
  if (!entries.length) return '';
  const line = (cells) =>
    `| ${cells.map((cell) => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  const head = [...headings, 'Meaning'];
  const rows = entries.map((entry) => [...cellsOf(entry).map(code), entry.description ?? '']);
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

function tablesOf(element) {
  const fields = element.members.filter(({ kind, attribute }) => kind === 'field' && !attribute);
  const methods = element.members.filter(({ kind }) => kind === 'method');
  const hooks = [
    ...(element.cssParts ?? []).map((part) => ({ ...part, name: `::part(${part.name})` })),
    ...(element.cssStates ?? []).map((state) => ({ ...state, name: `:state(${state.name})` })),
  ];
  return [
    table(['Attribute', 'Type', 'Default'], element.attributes, (each) => [
      each.name,
      typeOf(each),
      // A default that is no literal is stated in the description.
      /^['\d]/.test(each.default) ? each.default : '',
    ]),
    table(['Property only', 'Type'], fields, (each) => [
      `${each.readonly ? 'readonly ' : ''}${each.name}`,
      each.readonly ? each.type.text : typeOf(each),
    ]),
    table(['Method', 'Returns'], methods, (each) => [signatureOf(each), each.return?.type.text]),
    table(['Event', '`detail`, or the event'], element.events, (each) => [
      each.name,
      typeOf(each).replace(/^CustomEvent<(.*)>$/, '$1'),
    ]),
    table(['Slot'], element.slots, ({ name }) => [name || '(default)']),
    table(['Selector'], hooks, ({ name }) => [name]),
    table(['Custom property', 'Default'], element.cssProperties, (each) => [
      each.name,
      each.default,
    ]),
  ].filter(Boolean);
}

/** Leaves out what `other` has too, so that the responsive grid does not repeat the board. */
function without(element, other) {
  const isOwn = (key) => (entry) =>
    !other[key]?.some((each) => JSON.stringify(each) === JSON.stringify(entry));
  return Object.fromEntries(
    Object.entries(element).map(([key, value]) => [
      key,
      Array.isArray(value) ? value.filter(isOwn(key)) : value,
    ]),
  );
}

export async function referenceOf({ modules }) {
  const elements = modules.flatMap(({ declarations }) => declarations);
  const byTag = new Map(elements.map((element) => [element.tagName, element]));
  const tags = Object.entries(ENTRIES).flatMap(([path, entry]) =>
    modules
      .find((module) => module.path === path)
      .exports.filter(({ kind }) => kind === 'custom-element-definition')
      .map(({ name }) => [name, entry])
      .sort(),
  );

  const sections = tags.flatMap(([tag, entry]) => {
    const element = byTag.get(tag);
    const extendsBoard = tag === 'responsive-grid';
    return [
      `## \`<${tag}>\``,
      element.description,
      `The class is \`${element.name}\`, and \`import '${entry}'\` defines it.` +
        (extendsBoard ? ' It has all that [`<grid-board>`](#grid-board) has, and these.' : ''),
      ...tablesOf(extendsBoard ? without(element, byTag.get('grid-board')) : element),
    ];
  });

  const named = [];
  JSON.stringify(elements, (key, value) => (key === 'text' && named.push(value), value));
  const types = typesBehind(named.join(' '));

  const markdown = [
    INTRODUCTION,
    tags.map(([tag]) => `[\`<${tag}>\`](#${tag})`).join(' · '),
    ...sections,
    '## Types',
    ['```ts', types.join('\n\n'), '```'].join('\n'),
  ].join('\n\n');
  const filepath = join(root, 'docs/reference.md');
  return format(markdown, { ...(await resolveConfig(filepath)), filepath });
}
