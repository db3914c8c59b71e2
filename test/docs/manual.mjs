/** Reads the manual: its pages, their links, and the examples in them. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked } from 'marked';
import { root } from '../../scripts/run.mjs';

/** The framework apps test the first of these, and the reference quotes the source. */
const NO_EXAMPLES =
  /\/(react|react-grid-layout|vue|svelte|testing|angular|server-rendering|cms|reference)\.md$/;

export const read = (file) => readFileSync(join(root, file), 'utf8');

export const filesIn = (folder, suffix) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith(suffix))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .sort();

export const manifest = JSON.parse(read('custom-elements.json'));
export const elements = manifest.modules.flatMap(({ declarations }) => declarations);
export const namesOf = (entries = []) => entries.map(({ name }) => name).sort();

function readPage(file) {
  const page = { file, text: read(file), anchors: [], links: [], blocks: [] };
  const slugger = new GithubSlugger();
  marked.walkTokens(marked.lexer(page.text), ({ type, text, href, lang }) => {
    if (type === 'heading') page.anchors.push(slugger.slug(text));
    if (type === 'link' || type === 'image') page.links.push(href);
    if (type === 'html') page.links.push(...(text.match(/(?<=(?:src|href)=")[^"]+/g) ?? []));
    if (type === 'code') page.blocks.push({ file, section: page.anchors.at(-1), lang, text });
  });
  return page;
}

export const pages = ['README.md', ...filesIn('docs', '.md')].map(readPage);

export const blocks = pages.flatMap((page) => (NO_EXAMPLES.test(page.file) ? [] : page.blocks));

export const isScript = ({ lang }) => lang === 'js' || lang === 'ts';

/** Markup and the styles and scripts that follow it under one heading, as `{name, html, css, scripts}`. */
export const examples = [];
for (const block of blocks) {
  const { file, section, lang, text } = block;
  if (lang !== 'html' && lang !== 'css' && !isScript(block)) continue;
  const name = `${file}#${section}`;
  const last = examples.at(-1);
  if (lang === 'html' || last?.name !== name || (!last.html && last.scripts.length))
    examples.push({ name, css: [], scripts: [] });
  const example = examples.at(-1);
  if (lang === 'html') example.html = text;
  else if (lang === 'css') example.css.push(text);
  else example.scripts.push(block);
}
