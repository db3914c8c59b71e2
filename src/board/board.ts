import type { ReactiveElement } from 'lit';
import { unusedId } from '../core/layout/rules.js';
import type { Entry, SavedBoard, SavedResponsive } from '../core/model.js';
import { BoardState } from '../core/state/board-state.js';
import { Gesture, type GestureOptions } from '../core/state/gesture.js';
import { History } from '../core/state/history.js';
import { deepCopy } from '../dom/features.js';
import { isOn } from '../dom/attributes.js';
import { whileConnected } from '../dom/while-connected.js';
import { ActiveGesture } from './active-gesture.js';
import { Batch } from './batch/batch.js';
import { Attention } from './collect/attention.js';
import { Children } from './collect/children.js';
import { ContentHeights } from './collect/content-heights.js';
import { ItemOverlays } from './collect/item-overlays.js';
import type { Registry } from './collect/item-types.js';
import { LayoutWrites, type LayoutProperties } from './collect/layout-writes.js';
import { PageCollector } from './collect/page-collector.js';
import { WidthObserver } from './collect/width-observer.js';
import { commit, type BoardHistory, type BoardIntent, type EditResult } from './commit.js';
import { binsFor, connectBoard, registerBoard } from './directory.js';
import { FarItems } from './draw/far-items.js';
import { FirstDrawing } from './draw/first-drawing.js';
import { Followers } from './draw/followers.js';
import { ItemControls } from './draw/item-controls.js';
import { ItemElements } from './draw/item-elements.js';
import { NewItems } from './draw/new-items.js';
import { Painter } from './draw/painter.js';
import { RegistryContent } from './draw/registry-content.js';
import { Renderer } from './draw/renderer.js';
import { ShadowTree } from './draw/shadow-tree.js';
import { Stacking } from './draw/stacking.js';
import { EditMethods } from './edit-methods.js';
import { DropPreview } from './input/drop-preview.js';
import { BoardFocus } from './input/focus.js';
import { accepts, gestureOptions, type Accept } from './input/gesture-rules.js';
import { ItemGesture, type Steering } from './input/item-gesture.js';
import { KeyboardInput } from './input/keyboard.js';
import { NativeDrop } from './input/native-drop.js';
import { PointerInput } from './input/pointer.js';
import { selectByClick } from './input/select-by-click.js';
import { Selection } from './input/selection.js';
import { steadyPage } from './input/steady-page.js';
import { SingleSteps } from './input/steps.js';
import type { ItemHost } from './item-host.js';
import type { BoardLink, GroupLink, SectionsLink } from './links.js';
import { Maximizer } from './maximize/maximizer.js';
import { Speaker, type Messages } from './messages.js';
import { LayoutOutputs } from './notify/layout-outputs.js';
import { MarkupWarnings } from './notify/markup-warnings.js';
import { Notifier } from './notify/notifier.js';
import { SizeEvents } from './notify/size-events.js';
import { SettledState } from './settled-state.js';
import { boardSubject } from './storage/board-subject.js';
import { Storage, type StorageHost } from './storage/storage.js';
import { UpdatePass } from './update-pass.js';
import { updateScheduler } from './update-scheduler.js';

/** What the parts need of a board element, beside the properties that are its settings. */
export interface BoardHost extends ReactiveElement, StorageHost, LayoutProperties {
  registry?: Registry;
  messages?: Partial<Messages>;
  accept?: Accept;
}

/** Wires the parts of a board together. It hands each what it uses, and has no behaviour of its own. */
export class Board implements BoardLink {
  readonly host: BoardHost;
  readonly responsive: boolean;
  readonly state = new BoardState();
  readonly surface: HTMLElement;
  readonly pass: UpdatePass;
  readonly settled: SettledState;
  readonly notifier: Notifier;
  readonly speaker: Speaker;
  readonly children: Children;
  readonly writes: LayoutWrites;
  readonly storage: Storage;
  readonly selection: Selection;
  readonly methods: EditMethods;
  readonly focus: BoardFocus;
  readonly maximizer: Maximizer;
  readonly newItems: NewItems;
  readonly drawNow: () => void;
  readonly steps: SingleSteps;
  readonly followers = new Followers();
  readonly awaitUpdate: () => void;
  readonly invalidateSettings: () => void;
  readonly showControlsOf: (item: ItemHost) => void;
  readonly repeatSizeEvents: () => void;
  readonly previewDrop: (entry: Entry, rules?: Partial<Entry>) => DropPreview;
  group?: GroupLink;
  sections?: SectionsLink;

  readonly #ownHistory: BoardHistory = new History();
  readonly #ownBatch = new Batch({ boards: () => [this], takenIds: () => this.settled.takenIds() });
  readonly #active: ActiveGesture;

  constructor(host: BoardHost, { responsive }: { responsive: boolean }) {
    const { state } = this;
    const tree = new ShadowTree();
    const surface = tree.root;
    const schedule = updateScheduler(host);
    const pass: UpdatePass = new UpdatePass(
      {
        collectPage: () => {
          this.batch.applyAdditions();
          page.collect(width.measures);
          state.configure({
            remembersRemoved: isOn(host.rememberRemoved) || this.group?.remembersRemoved,
          });
        },
        collectLayouts: () => {
          writes.collectDefaults();
          if (host.isConnected && !this.batch.isOpen) storage.read();
          writes.collectWrites();
          this.sections?.collect();
        },
        resolve: () => {
          settled.resolve(width.measures);
          maximizer.resolve();
          active.resolve();
        },
        syncElements: () => elements.sync(),
        draw: () => {
          this.sections?.draw();
          renderer.draw();
          maximizer.draw();
          heights.check();
        },
        notify: () => {
          outputs.write();
          sizeEvents.send();
          maximizer.notify();
          markup.check();
        },
      },
      {
        peers: () => this.group?.passes() ?? [],
        schedule: () => {
          renderer.invalidate();
          schedule();
        },
        fail: (error) => fail(error),
      },
    );
    const requestPass = (): void => pass.request();
    const whenIdle = (task: () => void): void => pass.whenIdle(task);
    const hold = <Result>(work: () => Result): Result => pass.hold(work);
    const notifier = new Notifier(host, whenIdle);
    const fail = (error: unknown): void => notifier.fail(error);
    const failOnce = (error: unknown): void => notifier.failOnce(error);
    const guard = { hold, fail: failOnce };

    // First, so that a gesture ends before the parts that it uses are torn down.
    whileConnected(host, () => {
      const leaveGroup = connectBoard(this);
      host.requestUpdate();
      return () => {
        active.cancel();
        leaveGroup();
      };
    });
    host.addController({
      hostUpdate: () => {
        state.configure({ expected: undefined });
        renderer.startUpdate();
      },
      hostUpdated: () => width.update(),
    });

    // Collect and resolve
    const sharedTypes = (): ReturnType<GroupLink['types']> => this.group?.types() ?? [];
    const warn = (message: string): void => notifier.warnOnce(message);
    const children = new Children({ host, state, sharedTypes, requestPass, fail: failOnce, warn });
    const page = new PageCollector({ host, responsive, state, children, guard });
    const settled = new SettledState(state, page);
    const steady = (): (() => void) => steadyPage({ host, width, viewport: painter.viewport });
    const active = new ActiveGesture(settled, whenIdle, steady);
    const clearHistory = (): void =>
      this.batch.isOpen ? this.batch.noteWrite(this) : this.history.clear();
    const writes = new LayoutWrites({
      host,
      responsive,
      state,
      clearHistory,
      requestPass,
      fail,
      onWrite: () => newItems.resizeAll(),
    });
    const isBusy = (): boolean => !!active.current;
    const storage = new Storage(host, boardSubject({ state, writes, isBusy }), fail);
    const width = new WidthObserver({
      host,
      pass,
      ruler: tree.ruler,
      height: { hold: () => painter.holdHeight(), release: () => painter.releaseHeight() },
      followsViewport: () => settled.settings.measure === 'viewport',
    });
    const awaitsContent = (item: ItemHost): boolean => content.awaits(item);
    const heights = new ContentHeights({ host, state, settled, awaitsContent, requestPass });
    const attention = new Attention(host, () => stacking.draw());
    const isGestureOn = (): boolean => !!active.current;
    const onLook = (): void => {
      farItems.overlaysChanged();
      stacking.measure();
    };
    const isSkipped = (element: Element): boolean => farItems.skips(element);
    const overlays = new ItemOverlays({ host, attention, isGestureOn, isSkipped, onLook });

    // Draw
    const speaker = new Speaker(host, settled, active, () => this.group?.nameOf(this));
    const selection = new Selection({ settled, notifier, requestPass });
    const elements = new ItemElements({ host, state, settled, children, fail: failOnce });
    const content = new RegistryContent({ host, settled, children, requestPass, fail });
    const drawFarItems = (): void => farItems.draw();
    const painter = new Painter({
      tree,
      settled,
      active,
      hold,
      isInGroup: () => !!this.group,
      onPreview: (gesture) => this.sections?.showPreview(gesture),
      restack: () => stacking.draw(),
      onPlaced: drawFarItems,
    });
    const farItems: FarItems = new FarItems({ host, tree, settled, active, painter, overlays });
    const { placer } = painter;
    const stacking: Stacking = new Stacking({ tree, settled, active, attention, overlays, placer });
    const controls = new ItemControls({
      host,
      settled,
      slots: tree.slots,
      painter,
      active,
      speaker,
      onReordered: drawFarItems,
    });
    const firstDrawing = new FirstDrawing(host, width);
    const newItems = new NewItems({ settled, slots: tree.slots, pass, writes, firstDrawing });
    const decorations = [controls, this.followers, selection];
    const renderer = new Renderer({
      settled,
      children,
      active,
      tree,
      painter,
      content,
      decorations,
    });
    const maximizer = new Maximizer({
      host,
      surface,
      settled,
      slots: tree.slots,
      pass,
      notifier,
      speaker,
    });

    // Notify
    const outputs = new LayoutOutputs({ host, state, settled, children });
    const markup = new MarkupWarnings({ host, settled, children, notifier });
    const sizeEvents = new SizeEvents(host, settled, notifier);

    // Input
    const optionsFor = (id: string): GestureOptions => gestureOptions(id, settled, guard);
    const methods = new EditMethods(this, {
      gestureOptions: optionsFor,
      freeId: (type) => this.freeId(type),
    });
    const focus = new BoardFocus({ surface, settled, pass });
    const forGestures = {
      host,
      surface,
      settled,
      active,
      pass,
      painter,
      notifier,
      startGesture: (ids: readonly string[], options: GestureOptions) =>
        new Gesture(state, ids, { ...optionsFor(ids[0]), ...options }),
      commit: (intend: () => BoardIntent, onSettled?: (result: EditResult) => void) =>
        commit(this, intend, onSettled),
    };
    const lift = (steering: Steering): ItemGesture =>
      new ItemGesture(
        {
          ...forGestures,
          selectedWith: (id) => selection.around(id),
          ignoreWritesOf: (previews) => writes.ignore(previews),
          followOutside: (drag) => (this.group ?? binsFor(this)[0])?.followDrag(this, drag),
        },
        steering,
      );
    const forInput = { host, surface, settled, active, pass, painter, controls, lift };
    const discard = (ids: readonly string[]): void => binsFor(this)[0]?.discard(this, ids);
    const previewNewItem = (): DropPreview => this.previewDrop({ id: this.freeId() });
    selectByClick({ host, settled, selection });
    new PointerInput(forInput);
    new KeyboardInput({ ...forInput, methods, selection, speaker, focus, discard });
    new NativeDrop({ host, settled, pass, previewNewItem });

    this.host = host;
    this.responsive = responsive;
    this.surface = surface;
    this.pass = pass;
    this.settled = settled;
    this.notifier = notifier;
    this.speaker = speaker;
    this.children = children;
    this.writes = writes;
    this.storage = storage;
    this.selection = selection;
    this.methods = methods;
    this.focus = focus;
    this.maximizer = maximizer;
    this.newItems = newItems;
    this.drawNow = () => firstDrawing.drawNow();
    this.steps = new SingleSteps({
      settled,
      speaker,
      lift,
      tryOut: (id) => forGestures.startGesture([id], {}),
    });
    this.#active = active;
    this.previewDrop = (entry, rules) => new DropPreview(forGestures, entry, rules);
    this.showControlsOf = (item) => controls.showOn(item);
    this.awaitUpdate = () => renderer.awaitUpdate();
    this.invalidateSettings = () => {
      page.invalidate();
      this.group?.invalidateNames();
    };
    this.repeatSizeEvents = () => {
      sizeEvents.forget();
      pass.request();
    };
    registerBoard(this);
  }

  get history(): BoardHistory {
    return this.group?.history ?? this.#ownHistory;
  }

  get batch(): Batch {
    return this.group?.batch ?? this.#ownBatch;
  }

  get gesture(): Gesture | undefined {
    return this.#active.current?.gesture;
  }

  get selectedIds(): string[] {
    return this.selection.ids;
  }

  /** The authored layouts in the saved format, as a copy. */
  export(): SavedBoard | SavedResponsive {
    return deepCopy(this.state.export());
  }

  save(ids: readonly string[]): void {
    this.storage.edited(ids);
  }

  freeId(type?: string): string {
    return unusedId((this.group ?? this.settled).takenIds(), type);
  }

  accepts(entry: Entry, from: string | null): boolean {
    return accepts(this.host, entry, from, this.settled);
  }
}
