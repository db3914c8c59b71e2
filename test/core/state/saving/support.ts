/** A board with its saver, on a clock that a test turns by hand. */
import { boardSubject } from '../../../../src/board/storage/board-subject.js';
import { BoardState, History } from '../../../../src/core.js';
import { readSheet } from '../../../../src/core/formats/read.js';
import { applyEdit, planEdit } from '../../../../src/core/state/edit-plan.js';
import { Neighbours } from '../../../../src/core/state/saving/neighbours.js';
import { Saver } from '../../../../src/core/state/saving/saver.js';

/** Numbers from 0 up to 1, the same for each seed. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

export class FakeClock {
  time = 0;
  tasks: { at: number; work(): void }[] = [];
  random: () => number;

  constructor(seed = 0) {
    this.random = seeded(seed);
  }

  now() {
    return this.time;
  }

  after(delay, work) {
    const task = { at: this.time + delay, work };
    this.tasks.splice(this.tasks.findLastIndex(({ at }) => at <= task.at) + 1, 0, task);
    return () => void (this.tasks = this.tasks.filter((each) => each !== task));
  }

  pass(milliseconds) {
    const end = this.time + milliseconds;
    while (this.tasks[0]?.at <= end) {
      const { at, work } = this.tasks.shift()!;
      this.time = at;
      work();
    }
    this.time = end;
  }
}

/** A promise that calls back at once, so that a whole history runs without an event loop. */
export function pending() {
  const call: any = { then: (resolve, reject) => Object.assign(call, { resolve, reject }) };
  return call;
}

/** Drafts as text, as `localStorage` would keep them. */
export function memoryShelf() {
  let drafts = [];
  return {
    read: () => drafts,
    write: (next) => ((drafts = JSON.parse(JSON.stringify(next))), true),
  };
}

export class Client {
  state = new BoardState();
  history = new History<any>();
  errors: any[] = [];
  states: string[] = [];
  busy = false;
  saver: Saver;

  constructor(clock, markup, setup = {}, neighbours = new Neighbours()) {
    const declared = new Map<string, any>(markup.map((entry) => [entry.id, { entry }]));
    this.state.configure({ declared, types: new Map([['note', {}]]), creates: true, ...setup });
    const writes = {
      readStored: (input) => new Map([['', readSheet(input).sheet]]),
      tookStored: (shown) => (shown === 'replaced' && this.history.clear(), shown !== 'unchanged'),
    };
    this.saver = new Saver({
      subject: boardSubject({ state: this.state, writes, isBusy: () => this.busy }),
      clock,
      neighbours,
      report: (error) => this.errors.push(error),
      stateChanged: (state) => this.states.push(state),
    });
  }

  get layout() {
    return this.state.view.layout;
  }

  edit(intent) {
    const plan = planEdit(this, intent);
    if (!plan?.outcomes.length) return;
    applyEdit(plan, this.history);
    this.saver.session?.edit(plan.ids);
  }

  update(id, fields) {
    this.edit({ kind: 'update', id, fields });
  }

  undo() {
    if (this.history.previous) this.edit({ kind: 'undo', step: this.history.previous });
  }
}
