// The arrow keys of an open menu. Tab works too, by itself.

/** The menu's own buttons and the page's, in the order in which they are shown. */
export function entriesOf(popover: Element): HTMLElement[] {
  const entries = [...popover.querySelectorAll<HTMLElement>('button, slot')].flatMap((each) =>
    each.localName === 'slot'
      ? (each as HTMLSlotElement).assignedElements({ flatten: true })
      : each,
  ) as HTMLElement[];
  const takesFocus = (entry: HTMLElement): boolean =>
    entry.tabIndex >= 0 || !!entry.shadowRoot?.delegatesFocus;
  return entries.filter(
    (entry) => takesFocus(entry) && !entry.matches(':disabled') && entry.checkVisibility(),
  );
}

/** The entry that an arrow key, Home or End leads to. Up and down go by rows, and wrap around. */
export function entryAfterKey(event: KeyboardEvent, popover: Element): HTMLElement | undefined {
  const entries = entriesOf(popover);
  const path = event.composedPath();
  const current = entries.find((entry) => path.includes(entry));
  // A field has its own use for these keys.
  const isField = (path[0] as Element).matches('input, select, textarea, :read-write');
  if (!current || isField) return undefined;

  const here = current.getBoundingClientRect();
  const boxes = entries.map((entry) => ({ entry, box: entry.getBoundingClientRect() }));
  const nearest = (distanceTo: (box: DOMRect) => number): HTMLElement | undefined =>
    boxes
      .map(({ entry, box }) => ({ entry, box, distance: Math.round(distanceTo(box)) }))
      .filter(({ distance }) => distance > 0)
      .sort(
        (a, b) =>
          a.distance - b.distance || Math.abs(a.box.x - here.x) - Math.abs(b.box.x - here.x),
      )[0]?.entry;
  const isLevel = (box: DOMRect): boolean => Math.abs(box.y - here.y) < 1;
  switch (event.key) {
    case 'ArrowDown':
      return nearest((box) => box.y - here.y) ?? entries[0];
    case 'ArrowUp':
      return nearest((box) => here.y - box.y) ?? entries.at(-1);
    case 'ArrowRight':
      return nearest((box) => (isLevel(box) ? box.x - here.x : 0)) ?? current;
    case 'ArrowLeft':
      return nearest((box) => (isLevel(box) ? here.x - box.x : 0)) ?? current;
    case 'Home':
      return entries[0];
    case 'End':
      return entries.at(-1);
    default:
      return undefined;
  }
}
