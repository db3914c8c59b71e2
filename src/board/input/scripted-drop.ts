import { readFields } from '../../core/formats/read.js';
import { checkNewId } from '../../core/layout/rules.js';
import type { Point } from '../../dom/space.js';
import type { BoardLink } from '../links.js';

/** A drag from outside that a script steers. */
export interface Drop {
  /** Takes client coordinates, and where the item is held in fractions of it. True if it can land. */
  move(pointer: Point, grip?: Point): boolean;
  /** Adds the item where it was last shown. Returns whether it did. */
  drop(): boolean;
  cancel(): void;
}

type Needs = Pick<BoardLink, 'pass' | 'settled' | 'freeId' | 'accepts' | 'previewDrop'>;

export function beginDrop(board: Needs, input: object): Drop | undefined {
  const { pass, settled } = board;
  const fields = readFields(input, 'entry', []);
  const id = checkNewId(settled.view.layout, { id: fields.id ?? board.freeId(fields.type) });
  if (!board.accepts({ ...fields, id }, null)) return undefined;
  const preview = board.previewDrop({ ...fields, id });
  return {
    move: (pointer, grip) => pass.edit(() => preview.follow(pointer, grip), false),
    drop: () => pass.edit(() => preview.drop(), false),
    cancel: () => pass.whenIdle(() => preview.cancel()),
  };
}
