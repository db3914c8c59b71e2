// What a board knows of sections. It ships without their element and their rules.
import type { Sectioning } from '../core/state/setup.js';
import type { ItemHost } from './item-host.js';

/** What a board asks of the element of a section. */
export interface SectionHost {
  /** What the page says of it; nothing if it leaves that to the layout. */
  declaredCollapsed(): boolean | undefined;
  /** The text of its heading. */
  name(): string;
}

/** What defining a section's element brings. */
export interface SectionSupport {
  Element: new () => ItemHost;
  sectioning: Sectioning;
}

const hosts = new WeakMap<EventTarget, SectionHost>();

let support: SectionSupport | undefined;

export function registerSection(element: ItemHost, host: SectionHost): void {
  hosts.set(element, host);
}

/** None for an element that is no section. */
export const sectionHostOf = (element: EventTarget): SectionHost | undefined => hosts.get(element);

/** Boards create sections from the first class that is defined. Returns whether this is it. */
export function registerSectionSupport(offered: SectionSupport): boolean {
  support ??= offered;
  return support === offered;
}

export const sectionSupport = (): SectionSupport | undefined => support;
