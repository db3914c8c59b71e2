// Types for the tags in Vue templates. Nothing here runs.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { BoardEventMap, GroupEventMap } from './elements.js';
import type { BoxEvents, SettableAsText } from './board/settable.js';

/** Vue's tools check a custom element as a component that has these props. */
type Tag<
  Name extends keyof HTMLElementTagNameMap,
  Events = object,
  E = HTMLElementTagNameMap[Name],
> = new () => E & {
  /** @deprecated For checking templates only: the element has no such property. */
  $props: SettableAsText<E> &
    Omit<HTMLAttributes, keyof SettableAsText<E>> &
    PublicProps & {
      [Type in keyof Events & string as `on${Capitalize<Type>}`]?: (event: Events[Type]) => void;
    };
};

declare module 'vue' {
  interface GlobalComponents {
    'grid-board': Tag<'grid-board', Omit<BoardEventMap, 'breakpointchange'>>;
    'responsive-grid': Tag<'responsive-grid', BoardEventMap>;
    'grid-item': Tag<'grid-item'>;
    'grid-group': Tag<'grid-group', GroupEventMap>;
    'grid-source': Tag<'grid-source'>;
    'grid-trash': Tag<'grid-trash'>;
    'drag-box': Tag<'drag-box', BoxEvents<'drag'>>;
    'resize-box': Tag<'resize-box', BoxEvents<'resize'>>;
  }
}
