import { computed, defineComponent, getCurrentInstance, getCurrentScope, h, inject } from 'vue';
import { queuePostFlushCb, ssrContextKey } from 'vue';
import type { ComponentPublicInstance, ComputedRef, SetupContext, VNode } from 'vue';
import type { LayoutItem } from '../core/model.js';
import { Binding } from '../wrappers/binding.js';
import type { Props } from '../wrappers/data.js';
import { attributesOf, componentKinds, defineKind, propertiesOf } from '../wrappers/kinds.js';
import type { ElementOf, Kind } from '../wrappers/kinds.js';
import { showMounted } from '../wrappers/ready.js';
import { toAttributes } from '../wrappers/server-attributes.js';
import { exposeElement } from './expose.js';
import { snapshot } from './snapshot.js';
import type { TagProps } from './tags.js';

/** A layout is handed over as a copy, which the app may change in place. */
interface LayoutModels {
  layout: LayoutItem[];
  layouts: Record<string, LayoutItem[]>;
}

type Updates<E, Models> = {
  [Name in keyof Models & keyof E & string as `onUpdate:${Name}`]?: (
    value: Name extends keyof LayoutModels ? LayoutModels[Name] : Exclude<E[Name], undefined>,
  ) => void;
};

export type ComponentProps<K extends Kind> = TagProps<K['tag']> &
  Updates<ElementOf<K>, K extends { models: infer Models } ? Models : object>;

export type Instance<K extends Kind> = ElementOf<K> &
  Omit<ComponentPublicInstance, '$el' | '$props' | '$slots'> & {
    $el: ElementOf<K>;
    $props: ComponentProps<K>;
    $slots: { default?(): VNode[] };
  };

export type Wrapper<K extends Kind> = new () => Instance<K>;

/** What a component renders. */
export interface Rendering {
  properties: Props;
  children?: VNode[];
  /** Attributes that the element always has, not only in server markup. */
  attributes?: Props;
  /** Styles for `preload.css`. */
  hints?: Props;
}

/**
 * Runs in a component's `setup`, and returns a function that adjusts each rendering. `served` says
 * that the component is on a server, or is hydrating what one sent.
 */
export type SetUp = (context: {
  kind: Kind;
  served: boolean;
}) => (rendering: Rendering) => Rendering;

/** Returns a function that reads the props, with a copy of each object that lasts until it changes. */
function trackProps(props: Props): () => Props {
  const scope = getCurrentScope()!;
  const copies = new Map<string, ComputedRef<unknown>>();
  const copyOf = (name: string): unknown => {
    if (!copies.has(name))
      scope.run(() =>
        copies.set(
          name,
          computed(() => snapshot(props[name])),
        ),
      );
    return copies.get(name)?.value;
  };
  return () => {
    const given: Props = {};
    for (const [name, value] of Object.entries(props)) {
      if (value !== undefined) given[name] = typeof value === 'object' ? copyOf(name) : value;
    }
    return given;
  };
}

/** Listeners that emit each event of the element, after the values for `v-model` that it brings. */
function forwardEvents({ events = {}, models = {} }: Kind, emit: SetupContext['emit']): Props {
  const forward = (event: Event): void => {
    // An event that bubbles from a nested element is that element's to report.
    if (event.target === event.currentTarget) {
      for (const [name, types] of Object.entries(models)) {
        if (types.includes(event.type)) emit(`update:${name}`, Reflect.get(event.target!, name));
      }
    }
    emit(event.type, event);
  };
  return Object.fromEntries(Object.keys(events).map((type) => [type, forward]));
}

/** Vue runs such jobs by their ids. This one is that of template refs, which precede every hook. */
const showBeforeHooks = /* @__PURE__ */ Object.assign(() => showMounted(), { id: -1 });

/** Makes the component for a kind of element. */
export function wrap<K extends Kind>(name: string, kind: K, setUp?: SetUp): Wrapper<K> {
  const updates = Object.keys(kind.models ?? {}).map((model) => `update:${model}`);
  const component = defineComponent({
    name,
    props: [...propertiesOf(kind)],
    emits: [...Object.keys(kind.events ?? {}), ...updates],
    setup(props: Props, { emit, expose, slots }) {
      const onServer = !!inject(ssrContextKey, null);
      // Vue gives a component its node before `setup` only when it hydrates.
      const served = onServer || !!getCurrentInstance()!.vnode.el;
      // Not every simulated DOM can upgrade an element. Server markup waits for its listeners.
      if (!served) defineKind(kind);
      const adjust = setUp?.({ kind, served });
      const readProps = trackProps(props);
      const handlers = forwardEvents(kind, emit);
      let binding: Binding | undefined;
      expose(exposeElement(() => binding?.element));

      return () => {
        const given: Rendering = { properties: readProps(), children: slots.default?.() };
        const { properties, children, attributes, hints } = adjust?.(given) ?? given;
        // A function ref runs as the element is patched, before any hook or watcher of the app.
        const commit = (element: unknown): void => {
          if (!element) return;
          if (!binding) queuePostFlushCb(showBeforeHooks);
          binding ??= new Binding(element as HTMLElement, kind);
          binding.update(properties, handlers);
        };
        const markup = onServer ? toAttributes(properties, attributesOf(kind)) : {};
        if (hints) markup.style = hints;
        return h(kind.tag, { ...markup, ...attributes, ref: commit }, children);
      };
    },
  });
  componentKinds.set(component, kind);
  return component as unknown as Wrapper<K>;
}
