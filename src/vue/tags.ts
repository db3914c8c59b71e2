// Types for the plain tags in Vue templates. Nothing here runs.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { Tag, TagEvents } from '../wrappers/events.js';
import type { SettableAsText } from '../wrappers/settable.js';

type Listeners<Events> = {
  [Type in keyof Events & string as `on${Capitalize<Type>}`]?: (event: Events[Type]) => void;
};

/** What a template may write on a tag: properties, listeners, and the usual HTML attributes. */
export type TagProps<Name extends Tag, Own = SettableAsText<HTMLElementTagNameMap[Name]>> = Own &
  Listeners<TagEvents[Name]> &
  Omit<HTMLAttributes, keyof Own> &
  PublicProps;

/** Vue's tools check a custom element as a component that has these props. */
type Tags = {
  [Name in Tag]: new () => HTMLElementTagNameMap[Name] & {
    /** @deprecated For checking templates only: the element has no such property. */
    $props: TagProps<Name>;
  };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with Vue's.
  interface GlobalComponents extends Tags {}
}
