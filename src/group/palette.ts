import type { ReactiveController, ReactiveElement } from 'lit';
import { FIRST_CELL, type Entry } from '../core/model.js';
import { prepareAnnouncer } from '../dom/announce.js';
import { isOn } from '../dom/attributes.js';
import { allowTouchDrag, trackPress } from '../dom/press.js';
import type { Point } from '../dom/space.js';
import { setState } from '../dom/states.js';
import { accepts, Arrival } from '../board/input/arrival.js';
import type { Board } from '../board/board.js';
import { freeId } from '../board/editing.js';
import { focusItem } from '../board/input/focus.js';
import { readLoosely } from '../board/collect/item-fields.js';
import { say, wordsFor } from '../board/messages.js';
import { pressOptions } from '../board/input/pointer.js';
import { Courier, nextStop } from './courier.js';
import { offerUndo, reportIdle, scopeOf, type Tool } from './scope.js';

interface SourceHost extends Tool, Pick<ReactiveElement, 'addController' | 'renderRoot'> {
  label?: string;
}

/** Makes new items from a palette entry: by dragging, by keyboard, or with a click. */
export class Palette implements ReactiveController {
  readonly #host: SourceHost;
  #connection?: AbortController;
  #releaseTouch?: () => void;
  #stopPress?: () => void;
  /** While an item is lifted by keyboard. */
  #lifted?: { courier: Courier; boards: Board[] };

  constructor(host: SourceHost) {
    this.#host = host;
    host.addController(this);
  }

  get #label(): string {
    return this.#host.label || this.#host.textContent.trim();
  }

  hostConnected(): void {
    const host = this.#host;
    const options = { signal: (this.#connection = new AbortController()).signal };
    host.addEventListener('pointerdown', (event) => this.#press(event), options);
    host.addEventListener('keydown', (event) => this.#key(event), options);
    host.addEventListener('click', () => this.#lift() && this.#drop(false), options);
    host.addEventListener('focusin', (event) => this.#describe(event), options);
    host.addEventListener('focusout', () => this.#cancel(), options);
    offerUndo(host, options.signal);
    this.#releaseTouch = allowTouchDrag(host);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#releaseTouch?.();
    this.#stopPress?.();
    this.#cancel();
  }

  #describe(event: FocusEvent): void {
    const boards = scopeOf(this.#host);
    for (const { host } of boards) if (host.shadowRoot) prepareAnnouncer(host.shadowRoot);
    const words = boards[0] && wordsFor(boards[0], 'offered', this.#label, FIRST_CELL);
    if (words) (event.composedPath()[0] as Element).setAttribute('aria-description', words);
  }

  /** A courier for a new item, and the boards that would take it. */
  #dispatch(replay: () => void = () => {}): { courier: Courier; boards: Board[] } | undefined {
    const host = this.#host;
    if (isOn(host.disabled)) return undefined;
    const droppable = scopeOf(host).filter(({ settings }) => settings.droppable);
    if (!droppable.length) return void reportIdle(host, 'droppable board');
    const fields = readLoosely(host, ['type', 'w', 'h', 'metadata'], host.localName, (error) =>
      droppable[0].fail(error),
    );
    const entryFor = (board: Board): Entry => ({ id: freeId(board, fields.type), ...fields });
    const sample = entryFor(droppable[0]);
    const boards = droppable.filter((board) => accepts(board, sample, null));
    const arriveOn = (board: Board): Arrival => new Arrival(board, entryFor(board));
    return { courier: new Courier({ label: this.#label, arriveOn, replay }, boards), boards };
  }

  #press(event: PointerEvent): void {
    const host = this.#host;
    if (event.button || !event.isPrimary || isOn(host.disabled)) return;
    this.#cancel();
    const ghost = host.renderRoot.querySelector<HTMLElement>('[popover]')!;
    const [board] = scopeOf(host);
    if (!board) return reportIdle(host, 'droppable board');
    let courier: Courier | undefined;
    let pointer: Point;
    const move = (client: Point): void => {
      pointer = client;
      courier!.follow(client, courier!.boardAt(client));
      const zoom = ghost.currentCSSZoom || 1;
      ghost.style.translate = `${client.x / zoom}px ${client.y / zoom}px`;
    };
    this.#stopPress = trackPress(event, pressOptions(host, board), {
      start: (client) => {
        courier = this.#dispatch(() => move(pointer))?.courier;
        if (!courier) return false;
        ghost.textContent = this.#label;
        ghost.showPopover();
        setState(host, 'dragging', true);
        move(client);
        return true;
      },
      move,
      end(canceled) {
        if (ghost.isConnected) ghost.hidePopover();
        setState(host, 'dragging', false);
        if (!canceled) courier?.arrival?.land();
        courier?.end();
      },
    });
  }

  #key(event: KeyboardEvent): void {
    const { key } = event;
    const lifted = this.#lifted;
    if (event.ctrlKey || event.metaKey) return;
    if (key === 'Enter' || key === ' ') {
      if (!event.repeat && lifted) this.#drop(true);
      else if (!event.repeat) this.#lift();
    } else if (!lifted) return;
    else if (key === 'Escape') this.#cancel();
    else {
      const stop = nextStop(key, lifted.boards, lifted.courier.board);
      if (stop) lifted.courier.enter(stop);
      else if (!lifted.courier.step(key)) return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  /** Previews a new item on the first board that has room for it. */
  #lift(): boolean {
    this.#cancel();
    const lifted = this.#dispatch();
    if (lifted?.boards.some((board) => lifted.courier.enter(board))) this.#lifted = lifted;
    else lifted?.courier.end();
    setState(this.#host, 'dragging', this.#lifted);
    return !!this.#lifted;
  }

  #drop(focus: boolean): void {
    const { arrival } = this.#lifted!.courier;
    const landed = arrival?.land();
    this.#end();
    if (!arrival) return;
    if (landed && focus) focusItem(arrival.board, arrival.item.id);
    say(arrival.board, landed ? 'dropped' : 'refused', this.#label, arrival.item);
  }

  #cancel(): void {
    const arrival = this.#lifted?.courier.arrival;
    if (arrival?.active) say(arrival.board, 'canceled', this.#label, arrival.item);
    this.#end();
  }

  #end(): void {
    if (!this.#lifted) return;
    this.#lifted.courier.end();
    this.#lifted = undefined;
    setState(this.#host, 'dragging', false);
  }
}
