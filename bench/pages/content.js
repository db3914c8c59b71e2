/** What the items hold, described once as `[tag, attributes, ...children]` for DOM and React alike. */
import { seeded } from './board.js';

const SVG_TAGS = new Set(['svg', 'polyline', 'rect']);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const plain = (id) => ['div', { class: 'tile', 'data-id': id }, id];

/** 50 elements: a heading, a small chart, and a table of 7 rows and 4 columns. */
function card(id) {
  const random = seeded(Number(id.slice(1)));
  const points = times(12, (step) => `${step * 9},${random(30)}`).join(' ');
  const bar = (step) => ['rect', { x: step * 11, y: 10 + random(15), width: 8, height: 30 }];
  const cell = () => ['td', {}, `${random(10_000)}`];
  return [
    'div',
    { class: 'tile card', 'data-id': id },
    ['h3', {}, `Card ${id}`],
    ['svg', { viewBox: '0 0 100 30' }, ...times(9, bar), ['polyline', { points }]],
    ['table', {}, ['tbody', {}, ...times(7, () => ['tr', {}, ...times(4, cell)])]],
  ];
}

const KINDS = { plain, cards: card };
let describe = plain;

export function useContent(kind) {
  describe = KINDS[kind];
}

export const contentOf = (id) => describe(id);

function toNode(description) {
  if (typeof description === 'string') return description;
  const [tag, attributes, ...children] = description;
  const element = SVG_TAGS.has(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.map(toNode));
  return element;
}

/** The content of an item, by which the checks find it on screen. */
export const tile = (id) => toNode(contentOf(id));
