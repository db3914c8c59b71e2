import type { LitElement } from 'lit';
import type { LayoutInput } from '../board/board-properties.js';

// What the types of every framework are made from.

/** Only an identity check can tell a read-only property from another. */
type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type SettableKey<E> = {
  [Key in keyof E]-?: Key extends keyof LitElement
    ? never
    : E[Key] extends (...args: never) => unknown
      ? never
      : Same<Pick<E, Key>, Readonly<Pick<E, Key>>> extends true
        ? never
        : Key;
}[keyof E];

/** The properties of an element that a template may set. A layout is written in any saved form. */
export type Settable<E> = {
  [Key in SettableKey<E>]?:
    | (Key extends 'layout' | 'layouts'
        ? LayoutInput
        : Key extends 'selection'
          ? readonly string[]
          : E[Key])
    | undefined;
};

/** As `Settable`, for templates in which a number may be written as text: `cols="12"`. */
export type SettableAsText<E> = {
  [Key in keyof Settable<E>]:
    Settable<E>[Key] | (number extends Settable<E>[Key] ? `${number}` : never);
};
