import { isOn } from '../../dom/attributes.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import { isItem } from '../item-host.js';

/** Boards that had no width when they were to be drawn. They may be inside one that is drawn next. */
const unmeasured = new Set<FirstDrawing>();

/**
 * Draws a board that a framework has just rendered, ahead of its first update, so that the
 * framework's effects find its content in place.
 */
export class FirstDrawing {
  readonly #host: HostElement & { keepChildren?: boolean };
  readonly #width: { drawEarly(): boolean };
  /** The last child that the board had as it entered the page, of those that are items. */
  #lastItem?: Element;

  constructor(host: HostElement & { keepChildren?: boolean }, width: { drawEarly(): boolean }) {
    this.#host = host;
    this.#width = width;
    whileConnected(host, () => {
      // A script of the page's own may be about to give the board its settings.
      if (isOn(host.keepChildren)) this.#lastItem = this.#findLastItem();
      return () => this.#stopWaiting();
    });
    host.addController({ hostUpdate: () => this.#stopWaiting() });
  }

  /** A board enters the page before its items do, so it is whole when the last of them has. */
  itemEntered(item: Element): void {
    if (item === this.#lastItem) this.drawNow();
  }

  drawNow(): void {
    unmeasured.delete(this);
    if (!this.#width.drawEarly()) return void unmeasured.add(this);
    const others = [...unmeasured];
    unmeasured.clear();
    for (const other of others) other.drawNow();
  }

  #stopWaiting(): void {
    this.#lastItem = undefined;
    unmeasured.delete(this);
  }

  /** Items that the parser has made are upgraded after their board. */
  #findLastItem(): Element | undefined {
    const children = [...this.#host.children];
    return children.findLast((child) => isItem(child) || child.localName === 'grid-item');
  }
}
