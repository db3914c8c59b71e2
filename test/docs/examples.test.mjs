import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withExample } from './browser.mjs';
import { elements, examples, namesOf } from './manual.mjs';

const attributes = Object.fromEntries(
  elements.map((element) => [element.tagName, namesOf(element.attributes)]),
);

/** In the page: what a browser would ignore without a word. */
function findMistakes({ attributes, css }) {
  const mistakes = [];
  for (const element of document.querySelectorAll('*')) {
    const known = attributes[element.localName];
    if (!known && !/^grid-|-(grid|box)$/.test(element.localName)) continue;
    if (!element.matches(':defined')) mistakes.push(`<${element.localName}> is not defined`);
    for (const name of element.getAttributeNames()) {
      const isGlobal = /^(id|class|style|slot|role|dir|hidden|(aria|data)-.*)$/.test(name);
      if (!isGlobal && !known?.includes(name)) mistakes.push(`<${element.localName} ${name}>`);
    }
    if (element.cell && !element.offsetWidth) mistakes.push(`${element.itemId} is not drawn`);
  }
  const text = css.join('\n').replace(/\/\*.*?\*\//gs, '');
  for (const [, property, value] of text.matchAll(/([\w-]+):\s([^;{}]+);/g))
    if (!CSS.supports(property, value)) mistakes.push(`${property}: ${value}`);
  for (const [, selector] of text.matchAll(/(?:^|[{};])\s*([^@\s{};][^{};]*)\{/g))
    if (!CSS.supports(`selector(${selector.replaceAll(/,\n/g, ') and selector(')})`))
      mistakes.push(selector);
  return mistakes;
}

for (const example of examples) {
  test(`${example.name} runs`, () =>
    withExample(example, async (page) => {
      assert.deepEqual(await page.evaluate(findMistakes, { attributes, css: example.css }), []);
    }));
}
