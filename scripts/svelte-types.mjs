/** Writes the types of the tags for Svelte's templates, from the manifest. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

const HEADER = `// Generated from custom-elements.json.
import type { HTMLAttributes } from 'svelte/elements';
import type { TagEvents } from './wrappers/events.js';
import type {} from './wrappers/kinds.js';
import type { SettableAsText } from './wrappers/settable.js';

type Properties<Tag extends keyof TagEvents> = SettableAsText<HTMLElementTagNameMap[Tag]>;

/** An attribute holds text, so an object has to go by the name of the property. */
type Attribute<Value> = Exclude<Value, object> | null | undefined;

type Listener<Tag extends keyof TagEvents, Type extends keyof TagEvents[Tag]> =
  | ((event: TagEvents[Tag][Type] & { currentTarget: HTMLElementTagNameMap[Tag] }) => unknown)
  | null
  | undefined;

type WithHtml<Tag extends keyof TagEvents, Own> = Own &
  Omit<HTMLAttributes<HTMLElementTagNameMap[Tag]>, keyof Own>;
`;

const member = (name, type, description = '') =>
  `  /** ${description.replaceAll('\n', ' ')} */\n  '${name}'?: ${type};`;

function membersOf({ tagName, members, attributes = [], events = [] }) {
  const typeOf = (property) => `Properties<'${tagName}'>['${property}']`;
  const properties = members.filter(
    (each) => each.kind === 'field' && !each.readonly && !each.static,
  );
  return [
    ...properties.map(({ name, description }) => member(name, typeOf(name), description)),
    ...attributes
      .filter(({ name, fieldName }) => fieldName && fieldName !== name)
      .map((each) => member(each.name, `Attribute<${typeOf(each.fieldName)}>`, each.description)),
    ...events.flatMap(({ name, description }) =>
      [`on${name}`, `on:${name}`].map((key) =>
        member(key, `Listener<'${tagName}', '${name}'>`, description),
      ),
    ),
  ];
}

export function svelteTypes() {
  const manifest = JSON.parse(readFileSync(join(root, 'custom-elements.json'), 'utf8'));
  const elements = manifest.modules.flatMap(({ declarations }) => declarations);
  const interfaces = elements.map(
    (element) => `export interface ${element.name}Props {\n${membersOf(element).join('\n')}\n}\n`,
  );
  const tags = elements.map(
    ({ name, tagName }) => `    '${tagName}': WithHtml<'${tagName}', ${name}Props>;`,
  );
  return `${HEADER}
${interfaces.join('\n')}
declare module 'svelte/elements' {
  interface SvelteHTMLElements {
${tags.join('\n')}
  }
}
`;
}
