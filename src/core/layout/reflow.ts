import { clamp, withCell } from './cells.js';
import type { Layout, LayoutItem, Position } from '../model.js';

/** An item's ideal width shrinks as this power of the columns: to 81% where they are halved. */
const SHRINK = 0.3;
/** An item grows to about this many times its width at most; past that, a hole looks better. */
const MAX_STRETCH = 2.2;
/** An item keeps at least this share of its ideal width. */
const MAX_SQUEEZE = 0.6;

// Costs. Stretching an item by a factor f costs ln(f)², and the rest are weighed against that.
/** Squeezing, as a multiple of stretching: content suffers more from too little room. */
const SQUEEZE_COST = 3;
/** Leaving a whole line empty; a smaller hole costs its share. */
const EMPTY_COST = 5;
/** Ending a section with every column short of the lowest; fewer columns cost their share. */
const RAGGED_COST = 5;
/** Parting two items that were side by side. */
const BREAK_COST = 0.4;
/** Putting two items side by side that were not, and again if they were in different sections. */
const JOIN_COST = 0.6;

// These two bound the work per item.
/** How many of the cheapest plans for the first so many items are carried on. */
const PLANS_TRIED = 6;
/** The most items planned as one line. The next line carries on beside it if there is room. */
const LONGEST_LINE = 24;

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
  const endsSection = items.map(({ y, h }, i) => {
    bottom = Math.max(bottom, y + h);
    return bottom <= (items[i + 1]?.y ?? bottom);
  });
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
        const isCutShort = last - first + 1 === LONGEST_LINE && wanted + ideals[last + 1] <= gap;
        let room = isCutShort || gap > wanted * stretch ? Math.max(wanted, needed) : gap;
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
          floor.fill(y + item.h, x, x + w);
          open.fill(y + item.h, x, x + w);
          x += w;
          room -= w;
          wanted -= ideal;
        }
        if (endsSection[last]) {
          const lowest = Math.max(...open);
          cost += (RAGGED_COST * open.filter((row) => row < lowest).length) / to;
        }
        (plans[last + 1] ??= []).push({ cost, floor, open, trail });
      };

      const limit = Math.min(items.length, first + LONGEST_LINE);
      for (let i = first, wanted = 0, needed = 0; i < limit; i++) {
        wanted += ideals[i];
        needed += leasts[i];
        if (needed > gap) break;
        const isFull = wanted * stretch >= gap || wanted + ideals[i + 1] > gap;
        if (isFull || i + 1 === limit || items[i + 1].y > items[i].y) tryLine(i, wanted, needed);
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
