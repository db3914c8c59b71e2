import { afterFrame } from '../../dom/documents/schedule.js';
import { canLayOut } from '../../dom/features.js';
import type { Children } from '../collect/children.js';
import { givenId } from '../collect/item-fields.js';
import type { SettledState } from '../settled-state.js';
import type { Notifier } from './notifier.js';

interface Needs {
  host: HTMLElement;
  settled: Pick<SettledState, 'view' | 'metrics'>;
  children: Pick<Children, 'items' | 'others'>;
  notifier: Pick<Notifier, 'warnOnce'>;
}

/** Children that have a use in a board, or that are items whose tag is not defined yet. */
const NO_CONTENT =
  'template, script, style, link, dialog, [popover], [hidden], grid-item, grid-source, grid-trash';

const DATA_GRID =
  'does not read data-grid. Write x, y, w and h on a <grid-item>, ' +
  'or import the grid from "grid-board/react-grid-layout".';

const NO_SECTIONS =
  "has a <grid-section>, which does nothing until you import 'grid-board/controls'.";

/** Warns, once, of markup that would otherwise give a broken board in silence. */
export class MarkupWarnings {
  readonly #needs: Needs;
  /** A new map whenever the children have been collected again. */
  #checked?: Children['items'];
  #phase: 'idle' | 'due' | 'warned' = 'idle';

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** A framework may render the children and their ids in several steps, so this waits for a frame. */
  check(): void {
    const { host, settled, children } = this.#needs;
    if (this.#phase !== 'idle' || children.items === this.#checked) return;
    // Until the board is drawn, its other children have no styles to judge them by.
    if (!settled.metrics && canLayOut(host.ownerDocument)) return;
    this.#checked = children.items;
    if (!this.#findMistake(() => true)) return;
    this.#phase = 'due';
    afterFrame(host, () => {
      const mistake = host.isConnected && this.#findMistake(isInFlow);
      this.#phase = mistake ? 'warned' : 'idle';
      if (mistake) this.#needs.notifier.warnOnce(mistake);
    });
  }

  /** `isInTheWay` says which of the children that are no items count. */
  #findMistake(isInTheWay: (child: Element) => boolean): string | undefined {
    const { host, children } = this.#needs;
    const hasDataGrid = (child: Element): boolean => child.hasAttribute('data-grid');
    if ([...children.items.values(), ...children.others].some(hasDataGrid)) return DATA_GRID;
    if (children.others.some((child) => child.localName === 'grid-section')) return NO_SECTIONS;
    const stray = children.others.find((child) => !child.matches(NO_CONTENT) && isInTheWay(child));
    if (stray) return adviceOn(stray);
    if (hasText(host)) return 'does not show text of its own. Put it in a <grid-item>.';
    return this.#adviceOnIds();
  }

  /** Numbered ids are right where a layout was saved with them. */
  #adviceOnIds(): string | undefined {
    const { items } = this.#needs.children;
    const { listed, layout } = this.#needs.settled.view;
    const unused = layout.find(({ id, type }) => !items.has(id) && !type && listed.has(id));
    if (!unused || ![...items].some(([id, item]) => !listed.has(id) && !givenId(item))) return;
    return (
      'has items with no id, which its layout cannot place. Give each the id of its entry: ' +
      `item-id="${unused.id}", or itemId on a component. A key is not enough.`
    );
  }
}

function adviceOn(stray: Element): string {
  const start = `places only items, and has a <${stray.localName}> child.`;
  if (stray.querySelector('grid-item')) {
    return `${start} Make each <grid-item> a direct child of the board.`;
  }
  return (
    `${start} Put that in a <grid-item item-id="…">, or in a GridItem component. ` +
    'If it is to lie over the board, give it position: absolute.'
  );
}

function isInFlow(element: Element): boolean {
  const { display, position } = getComputedStyle(element);
  return display !== 'none' && position !== 'absolute' && position !== 'fixed';
}

function hasText(parent: Element): boolean {
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (child.nodeType === child.TEXT_NODE && child.nodeValue!.trim()) return true;
  }
  return false;
}
