import { createElement } from 'react';

export const tilesOf = (layout) =>
  layout.map(({ id }) =>
    createElement('div', { key: id }, createElement('div', { className: 'tile' }, id)),
  );
