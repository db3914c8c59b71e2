import type { Entry } from '../../core/model.js';
import { Gesture, type GestureOptions } from '../../core/state/gesture.js';
import { binsFor } from '../directory.js';
import { commit, type BoardIntent, type EditResult } from '../edit/commit.js';
import { EditMethods, type BatchedBoard } from '../edit/edit-methods.js';
import { DropPreview } from '../input/drop-preview.js';
import { BoardFocus } from '../input/focus.js';
import { gestureOptions } from '../input/gesture-rules.js';
import { ItemGesture, type Steering } from '../input/item-gesture.js';
import { KeyboardInput } from '../input/keyboard.js';
import { NativeDrop } from '../input/native-drop.js';
import { PointerInput } from '../input/pointer.js';
import { selectByClick } from '../input/select-by-click.js';
import { SingleSteps } from '../input/steps.js';
import type { BoardLink } from '../links.js';
import type { Basics } from './basics.js';
import type { Collecting } from './collecting.js';
import type { Drawing } from './drawing.js';

export interface Input {
  methods: EditMethods;
  focus: BoardFocus;
  steps: SingleSteps;
  previewDrop(entry: Entry, rules?: Partial<Entry>): DropPreview;
}

/** Makes the parts that edit. `board` is what their edits name, and what groups and bins know. */
export function wireInput(
  board: BoardLink & BatchedBoard,
  { host, state, tree, pass, notifier, guard }: Basics,
  { settled, active, writes }: Collecting,
  { painter, controls, selection, speaker }: Drawing,
): Input {
  const surface = tree.root;
  const optionsFor = (id: string): GestureOptions => gestureOptions(id, settled, guard);
  const startGesture = (ids: readonly string[], options: GestureOptions): Gesture =>
    new Gesture(state, ids, { ...optionsFor(ids[0]), ...options });
  const methods = new EditMethods(board, {
    gestureOptions: optionsFor,
    freeId: (type) => board.freeId(type),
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
    startGesture,
    commit: (intend: () => BoardIntent, onSettled?: (result: EditResult) => void) =>
      commit(board, intend, onSettled),
  };
  const lift = (steering: Steering): ItemGesture =>
    new ItemGesture(
      {
        ...forGestures,
        selectedWith: (id) => selection.around(id),
        ignoreWritesOf: (previews) => writes.ignore(previews),
        followOutside: (drag) => (board.group ?? binsFor(board)[0])?.followDrag(board, drag),
      },
      steering,
    );
  const previewDrop = (entry: Entry, rules?: Partial<Entry>): DropPreview =>
    new DropPreview(forGestures, entry, rules);
  const forInput = { host, surface, settled, active, pass, painter, controls, lift };
  const discard = (ids: readonly string[]): void => binsFor(board)[0]?.discard(board, ids);

  selectByClick({ host, settled, selection });
  new PointerInput(forInput);
  new KeyboardInput({ ...forInput, methods, selection, speaker, focus, discard });
  new NativeDrop({
    host,
    settled,
    pass,
    previewNewItem: () => previewDrop({ id: board.freeId() }),
  });
  const steps = new SingleSteps({ settled, speaker, lift, tryOut: (id) => startGesture([id], {}) });
  return { methods, focus, steps, previewDrop };
}
