import { settle } from './support';

const FEATURES = [
  'ResizeObserver',
  'IntersectionObserver',
  'structuredClone',
  'matchMedia',
  'CSS',
  'DOMMatrix',
];

const survey = () => ({
  globals: FEATURES.map((name) => Reflect.get(globalThis, name)?.constructor),
  members: [Document, ShadowRoot, Element, HTMLElement, HTMLSlotElement, CSSStyleSheet].map(
    ({ prototype }) => Object.getOwnPropertyNames(prototype),
  ),
});

test('the package fills in nothing that the environment lacks', async () => {
  const before = survey();
  await import('grid-board/group');
  await import('grid-board/boxes');
  document.body.innerHTML = '<grid-board><grid-item></grid-item></grid-board><drag-box></drag-box>';
  await settle();
  expect(document.querySelector('grid-board')!.layout).toHaveLength(1);
  expect(survey()).toEqual(before);
});
