import type { ReactiveElement } from 'lit';
import { readLoosely } from '../../board/collect/item-fields.js';
import type { DropPreview } from '../../board/input/drop-preview.js';
import { isActivationKey } from '../../board/input/keys.js';
import { pressOptions } from '../../board/input/press-options.js';
import type { BoardLink } from '../../board/links.js';
import { FIRST_CELL, type Entry } from '../../core/model.js';
import { prepareAnnouncer } from '../../dom/announce.js';
import { isOn } from '../../dom/attributes.js';
import { allowTouchDrag, trackPress } from '../../dom/drag/press.js';
import type { Point } from '../../dom/space.js';
import { setState } from '../../dom/states.js';
import { whileConnected } from '../../dom/while-connected.js';
import { DropTargets } from '../drop-targets.js';
import { KeyboardTransfer, nextStop } from '../keyboard-transfer.js';
import { currentBoardsOf, reportIdle, travelFromTool, type Tool } from './tool-scope.js';
import { isShown } from '../visibility.js';

type SourceHost = Tool & ReactiveElement & { label?: string };

/** Makes new items from a palette entry: by dragging, by keyboard, or with a click. */
export class SourceInput {
  readonly #host: SourceHost;
  #stopPress?: () => void;
  /** While an item is lifted by keyboard. */
  #lifted?: KeyboardTransfer;

  constructor(host: SourceHost) {
    this.#host = host;
    whileConnected(host, ({ listen }) => {
      listen(host, 'pointerdown', (event) => this.#press(event));
      listen(host, 'keydown', (event) => this.#onKeyDown(event));
      listen(host, 'keydown', (event) => travelFromTool(host, event));
      listen(host, 'click', () => {
        if (this.#lift()) this.#drop({ takeFocus: false });
      });
      listen(host, 'focusin', (event) => this.#describe(event));
      listen(host, 'focusout', () => this.#cancel());
      const releaseTouch = allowTouchDrag(host);
      return () => {
        releaseTouch();
        this.#stopPress?.();
        this.#cancel();
      };
    });
  }

  get #label(): string {
    return this.#host.label || this.#host.textContent.trim();
  }

  #describe(event: FocusEvent): void {
    const boards = currentBoardsOf(this.#host);
    for (const { host } of boards) {
      if (host.shadowRoot) prepareAnnouncer(host.shadowRoot);
    }
    const words = boards[0]?.speaker.wordsFor('offered', this.#label, FIRST_CELL);
    if (words) (event.composedPath()[0] as Element).setAttribute('aria-description', words);
  }

  /** The boards that would take a new item; none if the entry is off or has no board. */
  #findTargets(aimAgain?: () => void): DropTargets | undefined {
    const host = this.#host;
    if (isOn(host.disabled)) return undefined;
    const droppable = currentBoardsOf(host).filter(({ settled }) => settled.settings.droppable);
    if (!droppable.length) {
      reportIdle(host, 'droppable board');
      return undefined;
    }
    const fields = readLoosely(host, ['type', 'w', 'h', 'metadata'], host.localName, (error) =>
      droppable[0].notifier.fail(error),
    );
    const entryFor = (board: BoardLink): Entry => ({ id: board.freeId(fields.type), ...fields });
    const sample = entryFor(droppable[0]);
    const boards = droppable.filter((board) => board.accepts(sample, null));
    const previewOn = (board: BoardLink): DropPreview => {
      board.pass.refresh();
      return board.previewDrop(entryFor(board));
    };
    return new DropTargets({ previewOn, aimAgain }, boards);
  }

  #press(event: PointerEvent): void {
    const host = this.#host;
    if (event.button || !event.isPrimary || isOn(host.disabled)) return;
    this.#cancel();
    const ghost = host.renderRoot.querySelector<HTMLElement>('[popover]')!;
    const [board] = currentBoardsOf(host);
    if (!board) return reportIdle(host, 'droppable board');
    let targets: DropTargets | undefined;
    let pointer: Point;
    const move = (client: Point): void => {
      pointer = client;
      targets!.follow(client, targets!.boardAt(client));
      const zoom = ghost.currentCSSZoom || 1;
      ghost.style.translate = `${client.x / zoom}px ${client.y / zoom}px`;
    };
    this.#stopPress = trackPress(event, pressOptions(host, board.settled.settings), {
      start: (client) => {
        targets = this.#findTargets(() => move(pointer));
        if (!targets) return false;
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
        if (!canceled) targets?.preview?.drop();
        targets?.end();
      },
    });
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || !this.#takeKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** Returns whether the key was ours. */
  #takeKey({ key, repeat }: KeyboardEvent): boolean {
    const lifted = this.#lifted;
    if (isActivationKey(key)) {
      if (repeat) return true;
      if (lifted) this.#drop({ takeFocus: true });
      else this.#lift();
      return true;
    }
    if (!lifted) return false;
    if (key === 'Escape') {
      this.#cancel();
      return true;
    }
    const { targets } = lifted;
    const stops = (): BoardLink[] => targets.boards.filter(({ host }) => targets.canReach(host));
    const stop = nextStop(key, stops, targets.current);
    if (!stop) return lifted.step(key);
    lifted.enter(stop);
    return true;
  }

  /** Previews a new item on the first board that has room for it. */
  #lift(): boolean {
    this.#cancel();
    const targets = this.#findTargets();
    if (!targets) return false;
    const lifted = new KeyboardTransfer(targets, this.#label);
    const inSight = targets.boards.filter(({ host }) => targets.canReach(host));
    // A palette in a dialog covers every board.
    const boards = inSight.length ? inSight : targets.boards.filter(({ host }) => isShown(host));
    if (!boards.some((board) => lifted.enter(board))) {
      targets.end();
      return false;
    }
    this.#lifted = lifted;
    setState(this.#host, 'dragging', true);
    return true;
  }

  #drop({ takeFocus }: { takeFocus: boolean }): void {
    const { preview, current: board } = this.#lifted!.targets;
    const landed = preview?.drop();
    this.#end();
    if (!preview || !board) return;
    if (landed && takeFocus) board.focus.toItem(preview.item.id);
    board.speaker.say(landed ? 'dropped' : 'refused', this.#label, preview.item);
  }

  #cancel(): void {
    const { preview, current: board } = this.#lifted?.targets ?? {};
    if (preview?.active) board?.speaker.say('canceled', this.#label, preview.item);
    this.#end();
  }

  #end(): void {
    const lifted = this.#lifted;
    if (!lifted) return;
    this.#lifted = undefined;
    lifted.targets.end();
    setState(this.#host, 'dragging', false);
  }
}
