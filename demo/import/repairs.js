import { counted, element } from './dom.js';

const MOST_LISTED = 100;

const TITLES = {
  value: 'Values converted',
  id: 'Ids made or converted',
  'duplicate-id': 'Repeated ids renamed',
  position: 'Positions corrected',
  size: 'Sizes corrected',
  fraction: 'Fractions rounded',
  placeholder: 'Drop placeholders removed',
  'out-of-range': 'Items pulled into the grid',
  overlap: 'Overlaps resolved',
  breakpoint: 'Unusual breakpoints kept',
};

/** One disclosure for each kind of repair. They start open if there is little to read. */
export function listRepairs(problems) {
  return [...Map.groupBy(problems, ({ code }) => code)].map(([code, ofKind]) => {
    const lines = ofKind.slice(0, MOST_LISTED).map(({ message }) => message);
    const unlisted = ofKind.length - lines.length;
    if (unlisted) lines.push(`and ${counted(unlisted, 'other')}`);
    return element(
      'details',
      { open: problems.length <= 5 },
      element('summary', {}, `${TITLES[code] ?? code} (${ofKind.length})`),
      element('ul', {}, ...lines.map((line) => element('li', {}, line))),
    );
  });
}
