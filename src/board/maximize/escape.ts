import { ancestorsOf } from '../../dom/composed-tree.js';
import { viewOf } from '../../dom/documents/schedule.js';

const DIALOG = 'dialog[open], [role=dialog], [role=alertdialog]';
const CLOSES_ON_ESCAPE = ':popover-open:not([popover=manual])';

/** The boards that have a maximized item, in the order in which they got it. */
const waiting: Element[] = [];

/** One press restores one board: the innermost that has the focus, or else the latest that is seen. */
function boardFor(path: readonly EventTarget[], document: Document): EventTarget | undefined {
  return (
    path.find((node) => waiting.includes(node as Element)) ??
    waiting.findLast(
      (board) =>
        board.ownerDocument === document && board.checkVisibility({ visibilityProperty: true }),
    )
  );
}

/** Whether a dialog or a popover lies over the board. Escape closes that first. */
function isCovered(board: Element, path: readonly EventTarget[]): boolean {
  const around = ancestorsOf(board);
  const overlays = (path as readonly Partial<Element>[]).flatMap((node) => {
    if (node.matches) return node.matches(DIALOG) ? [node as Element] : [];
    // A document or a shadow root: focus may be outside its open popover.
    return [...(node.querySelectorAll?.(`${CLOSES_ON_ESCAPE}, dialog:modal`) ?? [])];
  });
  return overlays.some((overlay) => !around.includes(overlay));
}

/** Calls `restore` for an Escape that nothing else has a use for. Returns its undo. */
export function onEscape(board: Element, restore: () => void): () => void {
  const view = viewOf(board);
  let ours: KeyboardEvent | undefined;
  // It is decided before the page's listeners, which may close a dialog, and done after them.
  const decide = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing || event.repeat) return;
    const path = event.composedPath();
    if (boardFor(path, view.document) === board && !isCovered(board, path)) ours = event;
  };
  const act = (event: KeyboardEvent): void => {
    if (event !== ours || event.defaultPrevented) return;
    event.preventDefault();
    restore();
  };
  waiting.push(board);
  view.addEventListener('keydown', decide, { capture: true });
  view.addEventListener('keydown', act);
  return () => {
    waiting.splice(waiting.indexOf(board), 1);
    view.removeEventListener('keydown', decide, { capture: true });
    view.removeEventListener('keydown', act);
  };
}
