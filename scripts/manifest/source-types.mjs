/** Looks up the types that the manifest only names. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../run.mjs';

const parse = (text) => ts.createSourceFile('source.ts', text, ts.ScriptTarget.Latest, true);

const isExportedType = (node) =>
  (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) &&
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export;

const declarations = new Map(
  readdirSync(join(root, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .flatMap((file) => [...parse(readFileSync(join(root, 'src', file), 'utf8')).statements])
    .filter(isExportedType)
    .map((node) => [node.name.text, node]),
);

const namesIn = (text) =>
  (text.replace(/\/\*.*?\*\//gs, '').match(/\w+/g) ?? []).filter((name) => declarations.has(name));

function sourceOf(name) {
  const node = declarations.get(name);
  const withComment = node.getSourceFile().text.slice(node.getStart(undefined, true), node.end);
  return withComment.replace(/^export /m, '');
}

/** The source of each type that the text names, and of those that they name, sorted by name. */
export function typesBehind(text) {
  const names = new Set(namesIn(text));
  for (const name of names) {
    for (const more of namesIn(declarations.get(name).getText())) names.add(more);
  }
  return [...names].sort().map(sourceOf);
}

/** The types that a value of this one may be, or be a list of. */
function alternativesOf(node) {
  if (ts.isUnionTypeNode(node)) return node.types;
  if (ts.isTypeOperatorNode(node)) return [node.type];
  if (ts.isArrayTypeNode(node)) return [node.elementType];
  const alias = ts.isTypeReferenceNode(node) && declarations.get(node.typeName.getText())?.type;
  return alias ? [alias, ...(node.typeArguments ?? [])] : [];
}

/** The keywords that a type allows, such as `push` and `swap` for `Collision`. */
export function wordsOf(type) {
  const nodes = new Set([parse(`type T = ${type}`).statements[0].type]);
  for (const node of nodes) for (const each of alternativesOf(node)) nodes.add(each);
  return [...nodes].flatMap(({ literal }) => literal?.text ?? []);
}
