import type { ReactiveControllerHost } from 'lit';
import { viewOf, type View } from './documents/schedule.js';

export type HostElement = HTMLElement & ReactiveControllerHost;

/** One stay of an element in a document. */
export interface Connection {
  /** The window of that document, which need not be the one that this script runs in. */
  readonly view: View;
  /** Listens until the element leaves. On a window or a shadow root it captures, to hear all. */
  listen<Type extends keyof WindowEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: WindowEventMap[Type]) => unknown,
  ): void;
}

/** Runs `setUp` whenever the element enters a document, and what that returns when it leaves. */
export function whileConnected(
  host: HostElement,
  setUp: (connection: Connection) => (() => void) | void,
): void {
  let undos: (() => void)[] = [];
  host.addController({
    hostConnected(): void {
      const view = viewOf(host);
      const tearDown = setUp({
        view,
        listen(target, type, listener): void {
          const isRoot = (target as Node).nodeType === Node.DOCUMENT_FRAGMENT_NODE;
          const capture = target === view || isRoot;
          target.addEventListener(type, listener as EventListener, capture);
          undos.push(() => target.removeEventListener(type, listener as EventListener, capture));
        },
      });
      if (tearDown) undos.push(tearDown);
    },
    hostDisconnected(): void {
      // Tearing down may run the page's code, which may connect the element again.
      const due = undos;
      undos = [];
      for (const undo of due) undo();
    },
  });
}
