import { clamp, withCell } from './cells.js';
import type { Layout, LayoutItem, Position } from './model.js';

const K = (globalThis as any).K ?? {};
const {
  PLANS_TRIED = 6,
  MAX_STRETCH = 2.2,
  MAX_SQUEEZE = 0.6,
  SQUEEZE_COST = 3,
  EMPTY_COST = 5,
  BREAK_COST = 0.4,
  JOIN_COST = 0.6,
  SHRINK = 0.3,
  RAGGED_COST = 5,
} = K;
const SHORT_LINE = 12;

/** Where the items so far went, last first. Plans share their beginnings. */
interface Trail extends Position {
  w: number;
  before?: Trail;
}

/** One way to place the first so many items. */
interface Plan {
  cost: number;
  /** Per column, the bottom of its last item. */
  floor: number[];
  /** Per column, the first row still on offer: below `floor` where a hole was given up. */
  open: number[];
  trail?: Trail;
}

/**
 * Breaks items into lines, as a typesetter breaks a paragraph. Each line fills the highest gap and
 * each item in it rests on something, so the result is compact and in order by construction. Of
 * the ways to do that, a beam search keeps those that distort least and leave least empty.
 *
 * `items` are shown, fit `from` columns and come in reading order. They are returned in reverse.
 */
export function reflow(items: Layout, from: number, to: number): Layout {
  const ratio = Math.max(to / from, (to / from) ** SHRINK);
  // Widening has stretched the items already.
  const stretch = Math.max(MAX_STRETCH / ratio, 1.25);
  const fit = ({ minW = 1, maxW = to }: LayoutItem, w: number): number =>
    Math.min(to, clamp(w, minW, maxW));
  const ideals = items.map((item) => fit(item, item.w * ratio));
  const leasts = items.map((item, i) =>
    fit(item, item.w < from ? Math.ceil(ideals[i] * MAX_SQUEEZE) : to),
  );
  // A section ends where a line can be drawn across the layout without cutting an item.
  let bottom = 0;
  const endsSection = items.map(
    ({ y, h }, i) => (bottom = Math.max(bottom, y + h)) <= (items[i + 1]?.y ?? bottom),
  );
  const ground = Array<number>(to).fill(0);
  /** By the number of items placed. */
  const plans: Plan[][] = [[{ cost: 0, floor: ground, open: ground }]];

  for (let first = 0; ; first++) {
    const queue = plans[first] ?? [];
    const stuck = (): boolean => plans.length <= first + 1;
    for (let tried = 0; queue.length && (tried < PLANS_TRIED || stuck()); tried++) {
      const plan = queue.sort((a, b) => b.cost - a.cost).pop()!;
      const y = Math.min(...plan.open);
      const start = plan.open.indexOf(y);
      let end = start;
      while (plan.open[end] === y) end++;
      const gap = end - start;

      /** Plans the items up to `last`, whose ideal widths sum to `wanted`, as a line in the gap. */
      const tryLine = (last: number, wanted: number, needed: number): void => {
        let { cost, trail } = plan;
        let room = gap > wanted * stretch ? Math.max(wanted, needed) : gap;
        let x = start;
        const floor = plan.floor.slice();
        const open = plan.open.slice();
        for (let i = first; i <= last; i++) {
          const item = items[i];
          const ideal = ideals[i];
          needed -= leasts[i];
          const w = fit(item, Math.round(clamp((room * ideal) / wanted, leasts[i], room - needed)));
          // An item with nothing under it would rise past those before it.
          const support = floor.indexOf(y, x);
          x = Math.max(x, support - w + 1);
          if (support < 0 || x + w > end) return;

          cost += Math.log(w / ideal) ** 2 * (w < ideal ? SQUEEZE_COST : 1);
          const wasBeside = items[i - 1]?.y === item.y;
          if (wasBeside !== (trail?.y === y)) cost += wasBeside ? BREAK_COST : JOIN_COST;
          if (i > first && endsSection[i - 1]) cost += JOIN_COST;
          trail = { x, y, w, before: trail };
          for (const right = x + w; x < right; x++) floor[x] = open[x] = y + item.h;
          room -= w;
          wanted -= ideal;
        }
        if (endsSection[last]) {
          const lowest = Math.max(...open);
          cost += (RAGGED_COST * open.filter((row) => row < lowest).length) / to;
        }
        (plans[last + 1] ??= []).push({ cost, floor, open, trail });
      };

      for (let i = first, wanted = 0, needed = 0; i < items.length; i++) {
        wanted += ideals[i];
        needed += leasts[i];
        if (needed > gap) break;
        const endsRow = items[i + 1]?.y !== items[i].y;
        const fullest = wanted <= gap && wanted + ideals[i + 1] > gap;
        if (endsRow || fullest || (i - first < SHORT_LINE && wanted * stretch >= gap))
          tryLine(i, wanted, needed);
      }

      if (gap < to) {
        // Or leave the gap empty, down to where it meets a neighbour and widens.
        const next = Math.min(plan.open[start - 1] ?? Infinity, plan.open[end] ?? Infinity);
        queue.push({
          ...plan,
          cost: plan.cost + (EMPTY_COST * gap * (next - y)) / to / items[first - 1].h,
          open: [...plan.open].fill(next, start, end),
        });
      } else if (first === items.length) {
        const placed: LayoutItem[] = [];
        for (let { trail } = plan; trail; trail = trail.before)
          placed.push(withCell(items[--first], trail));
        return placed;
      } else if (stuck()) {
        // One item alone always fits the full width.
        tryLine(first, ideals[first], leasts[first]);
      }
    }
    queue.length = 0;
  }
}
