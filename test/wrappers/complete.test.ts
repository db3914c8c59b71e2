/** An element, an event or a property that the manifest has must be in every framework's wrapper. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import * as react from '../../src/react.js';
import * as vue from '../../src/vue.js';
import * as kinds from '../../src/wrappers/kinds.js';

const manifest = JSON.parse(
  readFileSync(new URL('../../custom-elements.json', import.meta.url), 'utf8'),
);
const lacking = (entries = [], names) =>
  entries.map(({ name }) => name).filter((name) => ![...names].includes(name));

for (const element of manifest.modules.flatMap(({ declarations }) => declarations)) {
  describe(`<${element.tagName}>`, () => {
    const kind: any = Object.values(kinds).find(({ tag }: any) => tag === element.tagName);
    const settable = element.members.filter(
      (member) => member.kind === 'field' && !member.readonly && !member.static,
    );

    it('has a component in React and in Vue', () => {
      assert.ok(kind, 'Add it to src/wrappers/kinds.ts.');
      assert.equal(react[element.name]?.displayName, element.name, 'Add it to src/react.ts.');
      assert.equal(vue[element.name]?.name, element.name, 'Add it to src/vue.ts.');
    });

    it('has each of its events in both', () => {
      assert.deepEqual(lacking(element.events, vue[element.name].emits), []);
      for (const { name } of element.events ?? [])
        assert.equal(kind.events[name].toLowerCase(), `on${name}`);
    });

    it('has each of its properties in both', () => {
      assert.deepEqual(lacking(settable, kinds.propertiesOf(kind)), []);
      assert.deepEqual(lacking(settable, vue[element.name].props), []);
    });
  });
}
