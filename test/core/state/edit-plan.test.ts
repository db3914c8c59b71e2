import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { BoardState } from '../../../src/core/state/board-state.js';
import { applyEdit, planEdit } from '../../../src/core/state/edit-plan.js';
import { Gesture } from '../../../src/core/state/gesture.js';
import { History } from '../../../src/core/state/history.js';
import { entryToAdd, placeRequest, removeRequest } from '../../../src/core/state/requests.js';
import { updateRequest } from '../../../src/core/state/requests.js';

const entries = (text) =>
  [...text.matchAll(/(\w+)\((\d+),(\d+),(\d+),(\d+)\)/g)].map(([, id, x, y, w, h]) => ({
    id,
    x: +x,
    y: +y,
    w: +w,
    h: +h,
  }));

const textOf = ({ state }) =>
  state.view.layout
    .map(({ id, x, y, w, h }) => `${id}(${x},${y},${w},${h})`)
    .sort()
    .join(' ');

function boardWith(text, setup = {}, name = 'board') {
  const state = new BoardState();
  state.configure({ ...setup, defaults: new Map([['', { entries: entries(text) }]]) });
  return { name, state };
}

const told = (plan) =>
  plan.happenings.map((each) =>
    each.type === 'changed'
      ? `${each.outcome.board.name} changed`
      : `${each.board.name} ${each.type} ${each.item.id} ${(each.from ?? each.to)?.name ?? '-'}`,
  );

function make(board, history, intent) {
  const plan = intent && planEdit(board, intent);
  if (plan?.outcomes.length) applyEdit(plan, history);
  return plan;
}

describe('an edit', () => {
  it('changes nothing until it is applied', () => {
    const board = boardWith('a(0,0,2,2) b(0,2,2,2)');
    const plan = planEdit(board, placeRequest(board.state, 'drag', 'a', { x: 4 }))!;
    assert.equal(textOf(board), 'a(0,0,2,2) b(0,2,2,2)');
    assert.deepEqual([plan.cause, plan.ids, told(plan)], ['drag', ['a'], ['board changed']]);
    applyEdit(plan, new History());
    assert.equal(textOf(board), 'a(4,0,2,2) b(0,0,2,2)');
  });

  it('has no outcome if it leaves all as it was, and no plan if there is no room', () => {
    const board = boardWith('a(0,0,12,2)', { maxRows: 2 });
    assert.deepEqual(
      planEdit(board, placeRequest(board.state, 'drag', 'a', { x: 0 }))!.outcomes,
      [],
    );
    assert.equal(planEdit(board, { kind: 'add', landing: { entry: { id: 'b' } } }), undefined);
  });

  it('drops a gesture on the layout as it is by then', () => {
    const board = boardWith('a(0,0,2,2) b(4,0,2,2)');
    const history = new History();
    const gesture = new Gesture(board.state, ['a']);
    gesture.aim({ x: 8, y: 0, w: 2, h: 2 });
    make(board, history, placeRequest(board.state, 'resize', 'b', { h: 5 }));
    make(board, history, { kind: 'gesture', cause: 'drag', gesture });
    assert.equal(textOf(board), 'a(8,0,2,2) b(4,0,2,5)');
    make(board, history, removeRequest(board.state, ['a']));
    assert.equal(planEdit(board, { kind: 'gesture', cause: 'drag', gesture }), undefined);
  });

  it('is one step on two boards for a transfer, told of as a removal and then an addition', () => {
    const left = boardWith('a(0,0,2,2) b(0,2,2,2)', {}, 'left');
    const right = boardWith('c(0,0,2,2)', {}, 'right');
    const history = new History<any>();
    const landing = { entry: { id: 'a', x: 4, y: 0, w: 2, h: 2 } };
    const plan = make(left, history, { kind: 'transfer', id: 'a', to: right, landing });
    assert.deepEqual(told(plan), [
      'left removed a right',
      'right added a left',
      'left changed',
      'right changed',
    ]);
    assert.deepEqual([left, right].map(textOf), ['b(0,0,2,2)', 'a(4,0,2,2) c(0,0,2,2)']);
    const undo = make(left, history, { kind: 'undo', step: history.previous });
    assert.deepEqual(told(undo).slice(0, 2), ['right removed a left', 'left added a right']);
    assert.deepEqual([left, right].map(textOf), ['a(0,0,2,2) b(0,2,2,2)', 'c(0,0,2,2)']);
  });

  it('is undone and redone through every layout on the way, whatever the edits', () => {
    const number = fc.nat(9);
    const kinds = fc.constantFrom('move', 'resize', 'add', 'update', 'remove', 'reset');
    const edits = fc.array(fc.tuple(kinds, number, number, number), { maxLength: 20 });
    const property = fc.property(edits, (steps) => {
      const board = boardWith('a(0,0,4,2) b(4,0,4,3) c(0,2,3,1)');
      const { state } = board;
      const history = new History<any>();
      const layouts = [state.view.layout];
      steps.forEach(([kind, pick, m, n], index) => {
        const id = state.view.layout[pick % state.view.layout.length]?.id;
        const newEntry = () => entryToAdd(state, { w: m + 1, h: n + 1 }, () => `new${index}`);
        const intents = {
          move: () => id && placeRequest(state, 'drag', id, { x: m, y: n }),
          resize: () => id && placeRequest(state, 'resize', id, { w: m + 1, h: n + 1 }),
          add: () => ({ kind: 'add', landing: { entry: newEntry() } }),
          update: () => id && updateRequest(state, id, { metadata: m }),
          remove: () => removeRequest(state, [id]),
          reset: () => ({ kind: 'reset', boards: [board] }),
        };
        if (make(board, history, intents[kind]())?.outcomes.length) layouts.push(state.view.layout);
      });
      for (const layout of layouts.toReversed().slice(1)) {
        make(board, history, { kind: 'undo', step: history.previous });
        assert.deepEqual(state.view.layout, layout);
      }
      assert.equal(history.previous, undefined);
      for (const layout of layouts.slice(1)) {
        make(board, history, { kind: 'redo', step: history.next });
        assert.deepEqual(state.view.layout, layout);
      }
    });
    fc.assert(property, { seed: 11, numRuns: 200 });
  });
});
