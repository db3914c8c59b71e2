// React sets an element's ref after the layout effects of its content have run, and after that
// content has been given `autoFocus`. By then a new item has to be on its board, at its size. So the
// components of a commit that mounts something are all bound, and the boards drawn, before that.
import { Component } from 'react';
import { showMounted } from '../wrappers/ready.js';

/** The part of React's record of a component that `findDOMNode` went by. */
interface Fiber {
  sibling?: Fiber | null;
  stateNode?: Partial<HTMLElement> | null;
}

/** What a component knows of its element before the ref is set. */
export interface Locator {
  marker?: BeforeContent;
}

const unbound = new Set<() => void>();

/** Has `bind` run before the effects of any content that is mounted in this commit. Returns its undo. */
export function bindEarly(bind: () => void): () => void {
  unbound.add(bind);
  return () => unbound.delete(bind);
}

/** Renders nothing. It goes just before an element, so that it is mounted before the content. */
export class BeforeContent extends Component<{ locator: Locator }> {
  /** React has no public way to this. Should it fail, the element is bound by its ref. */
  get element(): HTMLElement | undefined {
    const node = (this as { _reactInternals?: Fiber })._reactInternals?.sibling?.stateNode;
    return node?.localName ? (node as HTMLElement) : undefined;
  }

  override componentDidMount(): void {
    const due = [...unbound];
    unbound.clear();
    for (const bind of due) bind();
    showMounted();
  }

  override shouldComponentUpdate(): boolean {
    return false;
  }

  override render(): null {
    this.props.locator.marker = this;
    return null;
  }
}
