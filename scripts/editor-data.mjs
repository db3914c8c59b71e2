/** Writes completion data for VS Code and JetBrains editors from the manifest, by default to `dist`. */
import { readFileSync } from 'node:fs';
import { generateJetBrainsWebTypes } from 'custom-element-jet-brains-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';
import { wordsOf } from './manifest/source-types.mjs';

const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const elements = manifest.modules.flatMap(({ declarations }) => declarations);
const options = { outdir: process.argv[2] ?? 'dist', hideLogs: true };

// An editor offers each part of an attribute's type as a value, so it gets the keywords alone.
for (const attribute of elements.flatMap(({ attributes }) => attributes)) {
  const type = attribute.type.text.replace(/ \| undefined$/, '');
  const words = wordsOf(type).map((word) => `'${word}'`);
  const text = /^(boolean|number)$/.test(type) ? type : [...words, 'string'].join(' | ');
  attribute.type = { text };
}

generateVsCodeCustomElementData(manifest, { ...options, cssFileName: null });

// The lists for style sheets are not by element, so a name that several share is listed once.
const listed = new Set();
const isNew = ({ name }) => listed.size < listed.add(name).size;
const declarations = elements.map((element) => ({
  ...element,
  cssProperties: element.cssProperties?.filter(isNew),
  cssParts: element.cssParts?.filter(isNew),
}));
generateVsCodeCustomElementData(
  { modules: [{ declarations }] },
  { ...options, htmlFileName: null },
);

generateJetBrainsWebTypes(manifest, { ...options, packageJson: false });
