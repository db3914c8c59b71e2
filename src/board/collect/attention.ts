import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import { isItem, type ItemHost } from '../item-host.js';

/** The items that a person is dealing with, and so may have opened something in. */
export class Attention {
  hovered?: ItemHost;
  /** Focus is in its content. */
  focused?: ItemHost;
  /** The last press was on it. Safari gives a pressed button no focus. */
  pressed?: ItemHost;

  readonly #host: HostElement;
  #pointer?: PointerEvent;
  #underPointer?: Element;
  #inFocus?: Element;

  constructor(host: HostElement, onChange: () => void) {
    this.#host = host;
    whileConnected(host, ({ view, listen }) => {
      listen(host, 'pointerover', (event) => {
        this.#underPointer = event.composedPath()[0] as Element;
        this.hovered = this.itemAround(event.composedPath());
        onChange();
      });
      listen(host, 'pointermove', (event) => (this.#pointer = event));
      listen(host, 'pointerleave', () => {
        this.hovered = this.#underPointer = this.#pointer = undefined;
        onChange();
      });
      listen(host, 'focusin', (event) => {
        const path = event.composedPath() as Element[];
        const item = this.itemAround(path);
        this.#inFocus = path[0];
        this.focused = path[0].parentNode === item?.shadowRoot ? undefined : item;
        onChange();
      });
      listen(host, 'focusout', () => {
        this.focused = this.#inFocus = undefined;
        onChange();
      });
      listen(
        view,
        'pointerdown',
        (event) => (this.pressed = this.itemAround(event.composedPath())),
      );
      return () => {
        this.hovered = this.focused = this.pressed = undefined;
        this.#pointer = this.#underPointer = this.#inFocus = undefined;
      };
    });
  }

  isOn(item: ItemHost): boolean {
    return item === this.hovered || item === this.focused || item === this.pressed;
  }

  /** The board's item among an element's ancestors. */
  itemAround(path: readonly EventTarget[]): ItemHost | undefined {
    return path.find((node): node is ItemHost => isItem(node) && node.parentNode === this.#host);
  }

  /** What a tooltip or a menu would be put next to, in client coordinates. */
  anchors(): DOMRect[] {
    const elements = [this.#underPointer, this.#inFocus].flatMap((each) => each ?? []);
    const rects = elements.map((each) => each.getBoundingClientRect());
    const pointer = this.#pointer;
    return pointer ? [new DOMRect(pointer.clientX, pointer.clientY), ...rects] : rects;
  }
}
