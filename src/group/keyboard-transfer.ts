import { directionOf } from '../board/input/keys.js';
import type { BoardLink } from '../board/links.js';
import { bottomOf } from '../core/layout/cells.js';
import type { Position } from '../core/model.js';
import type { DropTargets } from './drop-targets.js';

/** Takes something from board to board by keyboard, and says where it is. */
export class KeyboardTransfer {
  readonly targets: DropTargets;
  readonly #label: string;

  constructor(targets: DropTargets, label: string) {
    this.targets = targets;
    this.#label = label;
  }

  /** Goes to a board: to `position` if it can, or else to the first free cell. */
  enter(board: BoardLink, position?: Position): boolean {
    const { targets } = this;
    targets.visit(board);
    const { preview } = targets;
    if (!preview) return targets.isAtHome;
    const fits = preview.aimNear(position);
    if (fits) board.focus.revealTarget();
    board.speaker.say(fits ? 'entered' : 'refused', this.#label, preview.item);
    return fits;
  }

  /** An arrow key on another board than its home. Returns whether it took the key. */
  step(key: string): boolean {
    const { preview, current: board } = this.targets;
    const direction = directionOf(key, board?.settled.metrics);
    if (!board || !preview || !direction) return false;
    let message: 'moved' | 'refused' | 'blocked' = 'blocked';
    if (preview.gesture.step(...direction)) {
      const { target } = preview.gesture;
      message = preview.aim(() => target!) ? 'moved' : 'refused';
    } else if (this.crossEdge(key)) {
      return true;
    }
    board.focus.revealTarget();
    board.speaker.say(message, this.#label, preview.item);
    return true;
  }

  /** An arrow key at an edge: goes to the board beyond it, or else to the one around. */
  crossEdge(key: string): boolean {
    const { boards, areas, current: from } = this.targets;
    if (!from || !directionOf(key)) return false;
    const others = boards.filter((each) => each !== from && this.targets.canReach(each.host));
    const to =
      neighbour(key, from, others) ??
      others.findLast(({ host }) => areas.isInside(from.surface, host));
    if (!to) return false;
    const [dx, dy] = directionOf(key, to.settled.metrics)!;
    const { x = 0, y = 0 } = from.gesture?.item ?? {};
    const { shown, grid } = to.settled.view;
    this.enter(to, { x: entryPoint(dx, x, grid.cols), y: entryPoint(dy, y, bottomOf(shown)) });
    return true;
  }
}

/** Where an item enters along one axis: at the edge that it comes from, or else level with itself. */
function entryPoint(step: number, level: number, farEdge: number): number {
  if (step === 0) return level;
  return step > 0 ? 0 : farEdge;
}

/** Of `others`, the nearest that lies wholly on the side of `from` that an arrow key points to. */
function neighbour(key: string, from: BoardLink, others: BoardLink[]): BoardLink | undefined {
  const here = from.surface.getBoundingClientRect();
  const ahead = others.flatMap((board) => {
    const there = board.surface.getBoundingClientRect();
    const gaps: Record<string, number> = {
      ArrowLeft: here.left - there.right,
      ArrowRight: there.left - here.right,
      ArrowUp: here.top - there.bottom,
      ArrowDown: there.top - here.bottom,
    };
    const distance = Object.values(gaps).reduce((sum, gap) => sum + Math.max(0, gap), 0);
    return there.width > 0 && gaps[key] > -1 ? [{ board, distance }] : [];
  });
  return ahead.sort((a, b) => a.distance - b.distance)[0]?.board;
}

/** The stop after or before `current` that `]` or `[` asks for. */
export function nextStop<T>(
  key: string,
  findStops: () => readonly T[],
  current?: T,
): T | undefined {
  if (key !== ']' && key !== '[') return undefined;
  const stops = findStops();
  const step = key === ']' ? 1 : -1;
  return stops.at((stops.indexOf(current!) + step) % stops.length);
}
