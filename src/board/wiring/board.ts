import { unusedId } from '../../core/layout/rules.js';
import type { Entry, SavedBoard, SavedResponsive } from '../../core/model.js';
import { BoardState } from '../../core/state/board-state.js';
import type { Gesture } from '../../core/state/gesture.js';
import { History } from '../../core/state/history.js';
import { deepCopy } from '../../dom/features.js';
import { whileConnected } from '../../dom/while-connected.js';
import { connectBoard, registerBoard } from '../directory.js';
import { ShadowTree } from '../draw/shadow-tree.js';
import { Batch } from '../edit/batch.js';
import type { BoardHistory } from '../edit/commit.js';
import { accepts } from '../input/gesture-rules.js';
import type { ItemHost } from '../item-host.js';
import type { BoardLink, GroupLink, SectionsLink } from '../links.js';
import { Notifier } from '../notify/notifier.js';
import { SizeEvents } from '../notify/size-events.js';
import { UpdatePass, type PassSteps } from '../update-pass.js';
import { updateScheduler } from '../update-scheduler.js';
import type { Basics, BoardHost } from './basics.js';
import { wireCollecting, type Collecting } from './collecting.js';
import { wireDrawing, type Drawing } from './drawing.js';
import { wireInput, type Input } from './input.js';
import { passSteps } from './pass-steps.js';

/** A board as its element and the other elements see it. It has no behaviour of its own. */
export class Board implements BoardLink {
  readonly host: BoardHost;
  readonly responsive: boolean;
  readonly state = new BoardState();
  readonly surface: HTMLElement;
  readonly pass: UpdatePass;
  readonly notifier: Notifier;
  readonly settled: Collecting['settled'];
  readonly children: Collecting['children'];
  readonly writes: Collecting['writes'];
  readonly storage: Collecting['storage'];
  readonly speaker: Drawing['speaker'];
  readonly selection: Drawing['selection'];
  readonly maximizer: Drawing['maximizer'];
  readonly newItems: Drawing['newItems'];
  readonly followers: Drawing['followers'];
  readonly methods: Input['methods'];
  readonly focus: Input['focus'];
  readonly steps: Input['steps'];
  readonly previewDrop: Input['previewDrop'];
  group?: GroupLink;
  sections?: SectionsLink;

  readonly #ownHistory: BoardHistory = new History();
  readonly #ownBatch = new Batch({ boards: () => [this], takenIds: () => this.settled.takenIds() });
  readonly #collecting: Collecting;
  readonly #drawing: Drawing;
  readonly #sizeEvents: SizeEvents;
  readonly #passSteps: PassSteps;

  constructor(host: BoardHost, { responsive }: { responsive: boolean }) {
    const tree = new ShadowTree();
    this.host = host;
    this.responsive = responsive;
    this.surface = tree.root;
    this.pass = this.#createPass();
    this.notifier = new Notifier(host, (task) => this.pass.whenIdle(task));
    // First, so that a gesture ends before the parts that it uses are torn down.
    this.#followHost();

    const basics = this.#basicsWith(tree);
    const collecting = wireCollecting(basics, {
      clearHistory: () => (this.batch.isOpen ? this.batch.noteWrite(this) : this.history.clear()),
      drawing: () => this.#drawing,
    });
    this.#collecting = collecting;
    this.settled = collecting.settled;
    this.children = collecting.children;
    this.writes = collecting.writes;
    this.storage = collecting.storage;

    const drawing = wireDrawing(basics, collecting);
    this.#drawing = drawing;
    this.speaker = drawing.speaker;
    this.selection = drawing.selection;
    this.maximizer = drawing.maximizer;
    this.newItems = drawing.newItems;
    this.followers = drawing.followers;

    const sizeEvents = new SizeEvents(host, this.settled, this.notifier);
    const batch = (): Batch => this.batch;
    this.#sizeEvents = sizeEvents;
    this.#passSteps = passSteps(basics, { ...collecting, ...drawing, sizeEvents, batch });

    const input = wireInput(this, basics, collecting, drawing);
    this.methods = input.methods;
    this.focus = input.focus;
    this.steps = input.steps;
    this.previewDrop = input.previewDrop;
    registerBoard(this);
  }

  get history(): BoardHistory {
    return this.group?.history ?? this.#ownHistory;
  }

  get batch(): Batch {
    return this.group?.batch ?? this.#ownBatch;
  }

  get gesture(): Gesture | undefined {
    return this.#collecting.active.current?.gesture;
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

  drawNow(): void {
    this.#drawing.firstDrawing.drawNow();
  }

  awaitUpdate(): void {
    this.#drawing.renderer.awaitUpdate();
  }

  showControlsOf(item: ItemHost): void {
    this.#drawing.controls.showOn(item);
  }

  invalidateSettings(): void {
    this.#collecting.page.invalidate();
    this.group?.invalidateNames();
  }

  repeatSizeEvents(): void {
    this.#sizeEvents.forget();
    this.pass.request();
  }

  #createPass(): UpdatePass {
    const schedule = updateScheduler(this.host);
    return new UpdatePass({
      steps: () => this.#passSteps,
      peers: () => this.group?.passes() ?? [],
      schedule: () => {
        this.#drawing.renderer.invalidate();
        schedule();
      },
      fail: (error) => this.notifier.fail(error),
    });
  }

  #followHost(): void {
    const { host, state } = this;
    whileConnected(host, () => {
      const leaveGroup = connectBoard(this);
      host.requestUpdate();
      return () => {
        this.#collecting.active.cancel();
        leaveGroup();
      };
    });
    host.addController({
      hostUpdate: () => {
        state.configure({ expected: undefined });
        this.#drawing.renderer.startUpdate();
      },
      hostUpdated: () => this.#collecting.width.update(),
    });
  }

  #basicsWith(tree: ShadowTree): Basics {
    const { host, responsive, state, pass, notifier } = this;
    const failOnce = (error: unknown): void => notifier.failOnce(error);
    return {
      host,
      responsive,
      state,
      tree,
      pass,
      notifier,
      guard: { hold: (work) => pass.hold(work), fail: failOnce },
      requestPass: () => pass.request(),
      fail: (error) => notifier.fail(error),
      failOnce,
      group: () => this.group,
      sections: () => this.sections,
      name: () => this.group?.nameOf(this),
    };
  }
}
