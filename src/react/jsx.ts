import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Tag, TagEvents } from '../wrappers/events.js';
import type { SettableAsText } from '../wrappers/settable.js';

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
  Name extends Tag,
  Events = TagEvents[Name],
  E = HTMLElementTagNameMap[Name],
> = SettableAsText<E> &
  Attributes<SettableAsText<E>> & {
    [Type in keyof Events & string as `on${Type}`]?: ((event: Events[Type]) => void) | undefined;
  } & Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof SettableAsText<E>>;

type Tags = { [Name in Tag]: TagProps<Name> };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's types are extended this way.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with React's.
    interface IntrinsicElements extends Tags {}
  }
}
