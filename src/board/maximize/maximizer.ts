import { setState } from '../../dom/states.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import type { ItemSlots } from '../draw/item-slots.js';
import type { ItemHost } from '../item-host.js';
import type { Speaker } from '../messages.js';
import type { Notifier } from '../notify/notifier.js';
import type { SettledState } from '../settled-state.js';
import type { UpdatePass } from '../update-pass.js';
import { onEscape } from './escape.js';
import { MaximizedFrame } from './maximized-frame.js';
import { Vantage } from './vantage.js';

interface Needs {
  host: HostElement;
  surface: HTMLElement;
  settled: SettledState;
  slots: Pick<ItemSlots, 'isolate'>;
  pass: Pick<UpdatePass, 'request' | 'update'>;
  notifier: Pick<Notifier, 'emit' | 'warnOnce'>;
  speaker: Pick<Speaker, 'say' | 'labelOf'>;
}

/** Lets one item fill the board. That changes the display only: the layout knows nothing of it. */
export class Maximizer {
  readonly #needs: Needs;
  readonly #frame: MaximizedFrame;
  /** What was asked for. It waits for an item that is not shown yet. */
  #wanted: string | null = null;
  #drawn?: { element: ItemHost; before: Vantage };
  #told: string | null = null;
  #stopListening?: () => void;

  constructor(needs: Needs) {
    this.#needs = needs;
    this.#frame = new MaximizedFrame(needs.host, needs.surface);
    whileConnected(needs.host, () => () => this.#unwatch());
  }

  /** Asks for an item, or for none. It takes effect in the next pass. */
  write(id: string | null): void {
    this.#wanted = id;
    this.#needs.pass.request();
  }

  /** Does it at once, for a person, and says so. */
  switchTo(id: string | null): void {
    const { settled, pass, speaker } = this.#needs;
    const item = settled.shownItem(id ?? settled.maximizedId ?? undefined);
    this.write(id);
    pass.update();
    if (!item || settled.maximizedId !== id) return;
    speaker.say(id === null ? 'restored' : 'maximized', speaker.labelOf(item.id), item);
  }

  /** An item that goes out of sight gives the board back, and does not take it again on its return. */
  resolve(): void {
    const { settled } = this.#needs;
    const wanted = this.#wanted;
    const isShown = wanted !== null && this.#canShow(wanted);
    if (!isShown && wanted === settled.maximizedId) this.#wanted = null;
    settled.maximizedId = isShown ? wanted : null;
  }

  draw(): void {
    const { host, settled, slots } = this.#needs;
    const { maximizedId, metrics } = settled;
    if (!host.isConnected || !metrics) return;
    const element = maximizedId === null ? undefined : settled.elements.get(maximizedId);
    if (!element) return this.#drawRestored();

    const last = this.#drawn;
    const before = last?.before ?? new Vantage(host);
    const isNew = element !== last?.element;
    this.#drawn = { element, before };
    if (last && isNew) setState(last.element, 'maximized', false);
    setState(element, 'maximized', true);
    setState(host, 'maximized', true);
    if (isNew) before.keepFocusIn(element);
    slots.isolate(maximizedId);
    this.#frame.show(metrics.padding);
    this.#stopListening ??= onEscape(host, () => this.#escape());
  }

  notify(): void {
    const { settled, notifier } = this.#needs;
    const id = settled.maximizedId;
    const previous = this.#told;
    if (this.#wanted !== null && id === null && settled.view.shown.length) {
      notifier.warnOnce(`maximized: no item ${JSON.stringify(this.#wanted)} is shown`);
    }
    if (id === previous) return;
    this.#told = id;
    notifier.emit('maximizechange', { id, previous });
  }

  #canShow(id: string): boolean {
    const { settled } = this.#needs;
    return !!settled.shownItem(id) && !settled.view.outline?.sections.has(id);
  }

  #escape(): void {
    this.#drawn?.before.claimFocus();
    this.switchTo(null);
  }

  #drawRestored(): void {
    if (!this.#drawn) return;
    const { host, slots } = this.#needs;
    const { element, before } = this.#drawn;
    this.#drawn = undefined;
    this.#unwatch();
    setState(element, 'maximized', false);
    setState(host, 'maximized', false);
    slots.isolate(null);
    this.#frame.hide();
    before.restore(element);
  }

  #unwatch(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#frame.unwatch();
  }
}
