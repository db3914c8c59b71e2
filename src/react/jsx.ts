import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { BoardEventMap } from '../board/events.js';
import type { GroupEventMap } from '../group/grid-group.js';
import type { BoxEvents, SettableAsText } from '../board/settable.js';

type Kebab<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : '';

/** An attribute holds text, so an object has to go by the name of the property. */
type Attributes<P> = {
  [Key in keyof P as Kebab<Key> extends Key ? never : Kebab<Key>]:
    Exclude<P[Key], object> | undefined;
};

/** A tag as React 19 takes it: properties, attributes, and listeners such as `onlayoutchange`. */
export type TagProps<
  Tag extends keyof HTMLElementTagNameMap,
  Events = object,
  E = HTMLElementTagNameMap[Tag],
> = SettableAsText<E> &
  Attributes<SettableAsText<E>> & {
    [Type in keyof Events & string as `on${Type}`]?: ((event: Events[Type]) => void) | undefined;
  } & Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof SettableAsText<E>>;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's types are extended this way.
  namespace JSX {
    interface IntrinsicElements {
      'grid-board': TagProps<'grid-board', Omit<BoardEventMap, 'breakpointchange'>>;
      'responsive-grid': TagProps<'responsive-grid', BoardEventMap>;
      'grid-item': TagProps<'grid-item'>;
      'grid-group': TagProps<'grid-group', GroupEventMap>;
      'grid-source': TagProps<'grid-source'>;
      'grid-trash': TagProps<'grid-trash'>;
      'drag-box': TagProps<'drag-box', BoxEvents<'drag'>>;
      'resize-box': TagProps<'resize-box', BoxEvents<'resize'>>;
    }
  }
}
