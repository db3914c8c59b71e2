import type { Cell, Entry } from '../../core/model.js';
import { sameJson } from '../../core/same-json.js';
import type { BoardState } from '../../core/state/board-state.js';
import type { Declared } from '../../core/state/setup.js';
import { upgradeAnywhere } from '../../dom/documents/upgrade-anywhere.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import { isItem, type ItemHost } from '../item-host.js';
import { sectionHostOf, sectionSupport } from '../section-host.js';
import { Declarations } from './declarations.js';
import { givenId } from './item-fields.js';
import { assignIds } from './item-ids.js';
import { defaultsOf, sectionTypesOf, templateTypes } from './item-types.js';
import type { ItemType, Registry } from './item-types.js';
import type { Settings } from './settings.js';

interface Needs {
  host: HostElement & { registry?: Registry };
  state: BoardState;
  /** The types of its group. A board's own come first. */
  sharedTypes(): [string, ItemType][];
  requestPass(): void;
  fail(error: unknown): void;
  warn(message: string): void;
}

const NO_SECTION_ELEMENT =
  "has a type with section: true. Its entries are plain items until you import 'grid-board/controls'.";

/** The items that a board made for entries. They stay such as they go from board to board. */
const madeItems = new WeakSet<ItemHost>();

/** Keeps track of a board's children, and tells its state what they say. It changes none of them. */
export class Children {
  /** Every item, by id. */
  items: ReadonlyMap<string, ItemHost> = new Map();
  /** The children that are no items. */
  others: readonly Element[] = [];
  types: ReadonlyMap<string, ItemType> = new Map();
  /** Items that were made for an entry, whose id an item of the page has since taken. */
  superseded: readonly ItemHost[] = [];
  /** Items of the page that an edit took out of the document, kept for undo. */
  readonly parked = new Set<ItemHost>();

  readonly #needs: Needs;
  readonly #declarations: Declarations;
  readonly #ids = new WeakMap<ItemHost, string>();
  /** The ids of items that a group has moved to another board. No other item is numbered so. */
  readonly #lentIds = new Set<string>();
  readonly #received = new WeakSet<ItemHost>();
  #keepChildren = false;
  #stale = true;
  #observer?: MutationObserver;

  constructor(needs: Needs) {
    this.#needs = needs;
    this.#declarations = new Declarations(needs.fail);
    whileConnected(needs.host, ({ view }) => {
      this.#stale = true;
      // Items announce themselves at once. This is for the other children, such as templates.
      const observer = new view.MutationObserver(() => this.invalidate());
      observer.observe(needs.host, { childList: true });
      this.#observer = observer;
      return () => observer.disconnect();
    });
  }

  idOf(item: ItemHost): string | undefined {
    return this.#ids.get(item);
  }

  /** Whether the item stands for an entry, and so says nothing of its own. */
  isMade(item: ItemHost): boolean {
    return madeItems.has(item) && this.types.has(item.type!) && !this.#keepChildren;
  }

  noteMade(item: ItemHost): void {
    madeItems.add(item);
  }

  /** The item's attributes are about to get this cell, which is not the page's write. */
  noteReflected(item: ItemHost, cell: Cell): void {
    this.#declarations.noteReflected(item, cell);
  }

  /** Notes that children came or went, or that one's properties changed. */
  invalidate(item?: ItemHost): void {
    if (item) this.#declarations.invalidate(item);
    this.#stale = true;
    this.#needs.requestPass();
  }

  /** A group is moving the item to another board. A parked one would report nothing as it leaves. */
  lend(item: ItemHost): void {
    this.#lentIds.add(this.idOf(item)!);
    this.invalidate();
  }

  /** A group is moving the item here, so it is not the page that adds it. */
  receive(item: ItemHost): void {
    this.#received.add(item);
    this.invalidate();
  }

  collect({ keepChildren }: Pick<Settings, 'keepChildren'>): void {
    const { host } = this.#needs;
    if (this.#observer?.takeRecords().length) this.invalidate();
    // Out of the document, nothing reports a change.
    if (!this.#stale && host.isConnected) return;
    this.#stale = false;
    this.#keepChildren = keepChildren;

    const elements: ItemHost[] = [];
    const others: Element[] = [];
    for (let child = host.firstElementChild; child; child = child.nextElementSibling) {
      // In another window, the page's own markup is not upgraded.
      if (!isItem(child) && host.ownerDocument !== document) upgradeAnywhere(child);
      if (isItem(child)) elements.push(child);
      else others.push(child);
    }
    this.others = others;
    this.#collectTypes();
    const previous = this.items;
    this.#identify(elements);
    this.#collectDeclarations(previous);
    this.#collectSections();
  }

  /** A board is divided only while it has a section, or a type that makes them. */
  #collectSections(): void {
    const { state, warn } = this.#needs;
    const wanted = sectionTypesOf(this.types);
    const isDivided = wanted.size > 0 || [...this.items.values()].some(sectionHostOf);
    const sectioning = isDivided ? sectionSupport()?.sectioning : undefined;
    const sectionTypes = sectioning && wanted;
    if (isDivided && !sectioning) warn(NO_SECTION_ELEMENT);
    state.configure({ sectioning });
    if (!sameJson([...(sectionTypes ?? [])], [...(state.setup.sectionTypes ?? [])])) {
      state.configure({ sectionTypes });
    }
  }

  #collectTypes(): void {
    const { host, state, sharedTypes, fail } = this.#needs;
    const given = [
      ...sharedTypes(),
      ...templateTypes(this.others),
      ...Object.entries(host.registry ?? {}),
    ];
    this.types = new Map(given.filter(([, type]) => type));
    const types = defaultsOf(this.types, fail);
    if (!sameJson([...types], [...(state.setup.types ?? [])])) state.configure({ types });
  }

  #identify(present: ItemHost[]): void {
    const claimed = new Set(present.filter((item) => !this.isMade(item)).map(givenId));
    const isSuperseded = (item: ItemHost): boolean =>
      this.isMade(item) && claimed.has(givenId(item));
    // An item that was numbered keeps its number when others come and go.
    const wantedId = (item: ItemHost): string | undefined => {
      const last = this.#ids.get(item);
      return givenId(item) || (this.items.get(last!) === item ? last : undefined);
    };
    this.superseded = present.filter(isSuperseded);
    const elements = this.#withParked(present, claimed).filter((item) => !isSuperseded(item));
    this.items = assignIds(elements, wantedId, this.#lentIds, this.#needs.fail);
    for (const [id, item] of this.items) this.#ids.set(item, id);
  }

  /** Parked items keep their place in the order, which places those that have no position. */
  #withParked(present: ItemHost[], claimed: ReadonlySet<string>): ItemHost[] {
    if (!this.parked.size) return present;
    const elements = [...present];
    [...this.items].forEach(([id, item], index) => {
      if (item.parentNode || claimed.has(givenId(item) || id)) this.parked.delete(item);
      else if (this.parked.has(item)) elements.splice(index, 0, item);
    });
    return elements;
  }

  #collectDeclarations(previous: ReadonlyMap<string, ItemHost>): void {
    const { state } = this.#needs;
    const declared = new Map<string, Declared>();
    const writes: Entry[] = [];
    for (const [id, item] of this.items) {
      const received = this.#received.delete(item);
      if (this.isMade(item)) continue;
      const stayed = previous.get(id) === item;
      declared.set(id, this.#declarations.read(item, id, stayed ? writes : undefined));
      if (!stayed && !received) this.#forgetRemoval(id);
    }
    if (!sameValues(declared, state.setup.declared)) state.configure({ declared });
    if (writes.length) state.patch(writes);
  }

  /** A new element for a removed id is the page adding it again. */
  #forgetRemoval(id: string): void {
    const { state } = this.#needs;
    if (!state.snapshot.removed.has(id)) return;
    const removed = new Set(state.snapshot.removed);
    removed.delete(id);
    state.snapshot = { ...state.snapshot, removed };
  }
}

/** Whether two maps hold the same objects in the same order. */
function sameValues<T>(map: ReadonlyMap<string, T>, other?: ReadonlyMap<string, T>): boolean {
  if (other?.size !== map.size) return false;
  const others = [...other.values()];
  return [...map.values()].every((value, index) => value === others[index]);
}
