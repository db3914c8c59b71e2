import type { LayoutItem } from '../../core/model.js';
import type { EditMethods } from '../edit/edit-methods.js';
import type { Speaker } from '../messages.js';
import type { SettledState } from '../settled-state.js';
import type { UpdatePass } from '../update-pass.js';

interface Needs {
  settled: Pick<SettledState, 'shownItem' | 'moveAxis'>;
  speaker: Pick<Speaker, 'say' | 'labelOf'>;
  pass: Pick<UpdatePass, 'edit'>;
  methods: Pick<EditMethods, 'remove'>;
}

/** Removes those of the items that could be dragged to a bin. Returns the first, if it did. */
export function removeMovable(board: Needs, ids: readonly string[]): LayoutItem | undefined {
  const { settled, speaker, pass, methods } = board;
  const items = ids
    .flatMap((id) => settled.shownItem(id) ?? [])
    .filter((item) => settled.moveAxis(item) !== 'none');
  const gone = items.map(({ id }) => id);
  const label = gone.map((id) => speaker.labelOf(id)).join(', ');
  if (!pass.edit(() => methods.remove(gone), false)) return undefined;
  speaker.say('removed', label, items[0]);
  return items[0];
}
