import { declare } from '../board/collect/item-fields.js';
import type { ItemHost } from '../board/item-host.js';
import { readSettings, type Settings } from '../board/collect/settings.js';
import { sectionTypesOf, type Registry } from '../board/collect/item-types.js';
import { sectionSupport } from '../board/section-host.js';
import { BoardState } from '../core/state/board-state.js';
import { readSheet, readSheets } from '../core/formats/read.js';
import { UNNAMED, type Layout, type Sheets } from '../core/model.js';
import { NO_SHEETS, type Declared } from '../core/state/setup.js';
import { idsIn } from '../core/state/sheets.js';
import { isOn } from '../dom/attributes.js';
import type { Props } from './data.js';
import type { Kind } from './kinds.js';

/** What a board will show once it runs. */
export interface Forecast {
  settings: Settings;
  /** By breakpoint, widest first. */
  layouts: Map<string, Layout>;
}

/** A child of a board's component. One of the app's own has no kind. */
export interface Child {
  props: Props;
  kind?: Kind;
}

/** The board reports bad input itself, when it runs. */
const ignore = (): void => {};

/** What the child's element will say of itself. */
function declaredBy({ props, kind }: Child, id: string): Declared {
  const item = { ...props, hasAttribute: () => !!props.hidden } as unknown as ItemHost;
  const declared = declare(item, id, ignore);
  if (!kind?.sectioning) return declared;
  const entry = { ...declared.entry, collapsed: isOn(props.collapsed) };
  return { ...declared, entry, section: true };
}

/**
 * Works out, with no DOM, the layouts of a board with those properties. A child with no `itemId`
 * may render any items. None if too little is known.
 */
export function forecast(board: Props, responsive: boolean, children: Child[]): Forecast | void {
  const read = (input: unknown): Sheets => {
    const name = board.name as string | undefined;
    if (input == null) return NO_SHEETS;
    if (responsive) return readSheets(input, name).sheets;
    return new Map([[UNNAMED, readSheet(input, name).sheet]]);
  };
  let written: Sheets, defaults: Sheets;
  try {
    written = read(board.layouts ?? board.layout);
    defaults = read(board.defaultLayouts ?? board.defaultLayout);
  } catch {
    return;
  }

  const listed = idsIn(written.size ? written : defaults);
  const declared = new Map<string, Declared>();
  let complete = !board.registry;
  for (const child of children) {
    const { itemId, w } = child.props;
    if (itemId == null || !(listed.size || w || child.kind?.sectioning)) complete = false;
    else declared.set(`${itemId}`, declaredBy(child, `${itemId}`));
  }
  if (!complete && !listed.size) return;

  const settings = readSettings(board, responsive, { hold: (work) => work(), fail: ignore });
  const { columns, maxRows, compact, collision, derive } = settings;
  const state = new BoardState();
  state.configure({ columns, maxRows, compact, collision, derive, defaults, declared });
  state.configure({
    startsEmpty: settings.missingLayout === 'empty',
    expected: complete ? undefined : listed,
  });
  const sectionTypes = sectionTypesOf(Object.entries((board.registry ?? {}) as Registry));
  const sectioning = children.find(({ kind }) => kind?.sectioning)?.kind?.sectioning;
  state.configure({
    sectionTypes,
    sectioning: sectioning ?? (sectionTypes.size ? sectionSupport()?.sectioning : undefined),
  });
  state.snapshot = { ...state.snapshot, written };
  const layouts = new Map<string, Layout>();
  for (const breakpoint of settings.forceBreakpoint ? [settings.forceBreakpoint] : columns.keys()) {
    state.configure({ breakpoint });
    layouts.set(breakpoint, state.view.shown);
  }
  return { settings, layouts };
}
