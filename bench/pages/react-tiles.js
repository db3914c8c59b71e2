import { createElement } from 'react';
import { contentOf } from './content.js';

function toElement(description) {
  if (typeof description === 'string') return description;
  const [tag, { class: className, ...attributes }, ...children] = description;
  return createElement(tag, { className, ...attributes }, ...children.map(toElement));
}

export const tilesOf = (layout) =>
  layout.map(({ id }) => createElement('div', { key: id }, toElement(contentOf(id))));
