import { dragOrigin } from '../../dom/drag/drag-origin.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import { editableItemAt } from '../directory.js';
import type { ItemHost } from '../item-host.js';
import type { SettledState } from '../settled-state.js';
import type { Selection } from './selection.js';

interface Needs {
  host: HostElement;
  settled: Pick<SettledState, 'settings' | 'idOf' | 'isSection'>;
  selection: Pick<Selection, 'toggle' | 'clear'>;
}

/** A click with Shift, Ctrl or Command selects an item, and a plain one ends the selection. */
export function selectByClick({ host, settled, selection }: Needs): void {
  /** The item that a modified click is on, unless it is on something with its own use for one. */
  function pickedBy(event: MouseEvent): ItemHost | undefined {
    const modified = event.shiftKey || event.ctrlKey || event.metaKey;
    const item = modified && settled.settings.selectable ? editableItemAt(event, host) : undefined;
    if (!item || settled.isSection(settled.idOf(item)!)) return undefined;
    const path = event.composedPath() as Element[];
    if (path.some((node) => node.matches?.('a[href], button'))) return undefined;
    return dragOrigin(event as PointerEvent, item, { handle: '*' }) ? item : undefined;
  }

  whileConnected(host, ({ listen }) => {
    listen(host, 'mousedown', (event) => {
      const item = pickedBy(event);
      if (!item) return;
      // Shift would also extend the text selection.
      event.preventDefault();
      item.focus({ preventScroll: true });
    });
    listen(host, 'click', (event) => {
      const item = pickedBy(event);
      if (item) selection.toggle(settled.idOf(item)!);
      else if (event.detail) selection.clear();
    });
  });
}
