import type { Props } from '../wrappers/data.js';

/** Props that React treats alike on every element. */
const RESERVED = new Set([
  'children',
  'dangerouslySetInnerHTML',
  'style',
  'suppressContentEditableWarning',
  'suppressHydrationWarning',
]);

/** Attributes that are on by being there. */
const SWITCHES = new Set(['autofocus', 'hidden', 'itemscope']);

/** Attributes that spell out "true" and "false", as `aria-*` and `data-*` do. */
const SPELLED_OUT = new Set(['contenteditable', 'draggable', 'spellcheck']);

function attributeValue(name: string, value: unknown): unknown {
  if (SWITCHES.has(name)) return value ? '' : undefined;
  if (typeof value !== 'boolean') return value;
  if (SPELLED_OUT.has(name) || name.startsWith('aria-') || name.startsWith('data-'))
    return `${value}`;
  return value ? '' : undefined;
}

/**
 * Rewrites HTML props so that a custom element gets the attributes that a `<div>` would. React 18
 * would write `className="…"` and `hidden="false"`. React 19 assigns to a property of the prop's
 * name if there is one, which makes `title="undefined"`, and turns on `draggable="false"`.
 */
export function asOnDiv(props: Props, prototype: object): Props {
  const rewritten: Props = {};
  for (const [key, value] of Object.entries(props)) {
    if (RESERVED.has(key) || key.startsWith('on')) {
      rewritten[key] = value;
      continue;
    }
    const name = key === 'className' ? 'class' : key.toLowerCase();
    // An attribute's name ignores case, and a property's does not.
    rewritten[name in prototype ? name.toUpperCase() : name] = attributeValue(name, value);
  }
  return rewritten;
}
