import { commit } from '../board/edit/commit.js';
import { boardOf } from '../board/directory.js';
import type { ItemHost } from '../board/item-host.js';
import type { BoardLink, SectionsLink } from '../board/links.js';
import { indexById } from '../core/layout/cells.js';
import { requireItem } from '../core/layout/rules.js';
import type { LayoutItem } from '../core/model.js';
import type { Gesture } from '../core/state/gesture.js';
import type { Outline, Section } from '../core/state/outline.js';
import type { SectionEntry } from '../core/state/sections/headings.js';
import { setState } from '../dom/states.js';

/** How the element of a section is drawn. */
export interface SectionFace {
  /** `title` names it if it has no content. */
  draw(collapsed: boolean, title: string): void;
  /** Writes the attribute, which is then not the page's own write. */
  reflect(collapsed: boolean): void;
  /** Whether the page has yet to hear of that. */
  isNews(collapsed: boolean): boolean;
  tell(id: string, collapsed: boolean): void;
  /** Takes it that the page knows no more than it has said. */
  forgetTold(): void;
  focusButton(): void;
}

const faces = new WeakMap<HTMLElement, SectionFace>();

export function registerFace(element: ItemHost, face: SectionFace): void {
  faces.set(element, face);
}

/** The sections of a board, which are joined to it when they are first asked for. */
export function sectionsOf(board: BoardLink): BoardSections {
  const sections = board.sections instanceof BoardSections ? board.sections : undefined;
  return sections ?? (board.sections = new BoardSections(board));
}

/** Tells again that a section is not as the page said, for a listener that came late. */
export function repeatToggle(element: HTMLElement): void {
  faces.get(element)?.forgetTold();
  boardOf(element)?.children.invalidate();
}

/** Grafana and most apps call it `title`. An element has only `metadata` to say it in. */
function titleOf(entry: LayoutItem): string | undefined {
  const titles: unknown[] = [Object(entry).title, Object(entry.metadata).title];
  return titles.find((title): title is string => typeof title === 'string' && !!title.trim());
}

/** Collapses, opens and draws the sections of one board. */
export class BoardSections implements SectionsLink {
  readonly #board: BoardLink;
  #receiving?: ItemHost;
  /** `elements` is a new map whenever the children or the settings have been collected again. */
  #drawn?: { outline: Outline; elements: ReadonlyMap<string, ItemHost> };

  constructor(board: BoardLink) {
    this.#board = board;
  }

  /** None while its heading is not shown. */
  read(element: ItemHost): Section | undefined {
    const { pass, settled } = this.#board;
    pass.refresh();
    return settled.view.outline?.sections.get(settled.idOf(element)!);
  }

  /** An edit, unless the board is readonly. Returns whether what is shown has changed. */
  toggle(element: ItemHost, wanted?: boolean): boolean {
    const { pass, settled, methods } = this.#board;
    return pass.edit(() => {
      const section = this.read(element);
      const collapsed = wanted ?? !section?.collapsed;
      if (!section || collapsed === section.collapsed) return false;
      const { id, collapsedInLayout } = section;
      if (!settled.settings.readonly && collapsed !== collapsedInLayout) {
        return methods.update(id, { collapsed });
      }
      this.#show(id, collapsed);
      pass.update();
      return true;
    }, false);
  }

  /** The page's word, which outranks every layout that the board has. It is no edit. */
  write(element: ItemHost, collapsed: boolean): void {
    const { pass, settled, state } = this.#board;
    pass.whenIdle(() => {
      const id = settled.idOf(element);
      if (id === undefined) return;
      const entry: SectionEntry = { id, collapsed };
      state.patch([entry]);
      this.#show(id, undefined);
      pass.request();
    });
  }

  /** Moves items to the section, as one edit. Throws a `LayoutError` for an unknown id. */
  take(element: ItemHost, wanted: readonly string[]): boolean {
    const board = this.#board;
    const { pass, settled } = board;
    return pass.edit(() => {
      const ids = [...new Set(wanted.map((id) => requireItem(settled.view.layout, id).id))];
      const sectionId = this.read(element)?.id;
      if (sectionId === undefined) return false;
      return commit(board, () => ({ kind: 'join', ids, sectionId })) === 'made';
    }, false);
  }

  /** Once the layout says what a person had toggled, it has the say again. */
  collect(): void {
    const { state } = this.#board;
    for (const [id, collapsed] of state.setup.shownCollapsed ?? []) {
      const section = state.view.outline?.sections.get(id);
      if (section?.collapsedInLayout === collapsed) this.#show(id, undefined);
    }
  }

  draw(): void {
    const { pass, settled } = this.#board;
    const { outline, layout } = settled.view;
    if (!outline || (outline === this.#drawn?.outline && settled.elements === this.#drawn.elements))
      return;
    this.#drawn = { outline, elements: settled.elements };
    const entries = indexById(layout);
    for (const section of outline.sections.values()) {
      const { id, collapsed } = section;
      const element = settled.elements.get(id);
      const face = element && faces.get(element);
      if (!face) continue;
      face.draw(collapsed, titleOf(entries.get(id)!) ?? element.label ?? id);
      if (settled.settings.reflect) face.reflect(section.collapsedInLayout);
      if (collapsed && this.#holdsFocus(section)) pass.whenIdle(() => face.focusButton());
      if (face.isNews(collapsed)) pass.whenIdle(() => face.tell(id, collapsed));
    }
  }

  showPreview(gesture?: Gesture): void {
    const { view, elements } = this.#board.settled;
    const section = gesture?.target && view.outline?.sectionIn(gesture.preview, gesture.item);
    const receiving = section?.collapsed ? elements.get(section.id) : undefined;
    if (receiving === this.#receiving) return;
    if (this.#receiving) setState(this.#receiving, 'receiving', false);
    if (receiving) setState(receiving, 'receiving', true);
    this.#receiving = receiving;
  }

  #holdsFocus({ itemIds }: Section): boolean {
    const { host, settled } = this.#board;
    const { activeElement } = host.getRootNode() as Document | ShadowRoot;
    if (!activeElement || !host.contains(activeElement)) return false;
    return itemIds.some((id) => settled.elements.get(id)?.contains(activeElement));
  }

  /** Shows a section so whatever its entry says, or with `undefined` as that says. */
  #show(id: string, collapsed: boolean | undefined): void {
    const { state } = this.#board;
    const shownCollapsed = new Map(state.setup.shownCollapsed);
    if (collapsed === undefined) shownCollapsed.delete(id);
    else shownCollapsed.set(id, collapsed);
    state.configure({ shownCollapsed });
  }
}
