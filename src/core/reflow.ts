import { clamp } from './cells.js';
import type { Layout, LayoutItem } from './model.js';

const PLANS_KEPT = 6;
const MAX_STRETCH = 2.2;
const MAX_SQUEEZE = 0.6;
const SQUEEZE_COST = 3;
const EMPTY_COST = 3;
const BREAK_COST = 0.2;
const JOIN_COST = 0.6;
const SHRINK = 0.25;
const SHORT_LINE = 12;

interface Plan {
  cost: number;
  floor: number[];
  closed: number[];
  line: LayoutItem[];
  before?: Plan;
}

export function reflow(items: Layout, from: number, to: number): Layout {
  const ratio = Math.max(to / from, (to / from) ** SHRINK);
  const fit = ({ minW = 1, maxW = to }: LayoutItem, w: number): number =>
    Math.min(to, clamp(w, minW, maxW));
  const ideals = items.map((item) => fit(item, item.w * ratio));
  const ground = Array<number>(to).fill(0);
  const plans: Plan[][] = [[{ cost: 0, floor: ground, closed: ground, line: [] }]];

  const extend = (
    before: Plan,
    first: number,
    count: number,
    wanted: number,
    start: number,
    end: number,
  ): void => {
    const y = before.closed[start];
    const line: LayoutItem[] = [];
    let { cost } = before;
    let room = end - start > wanted * MAX_STRETCH ? wanted : end - start;
    let x = start;
    let previous = before.line.at(-1);
    for (let i = first; i < first + count; i++) {
      const item = items[i];
      const ideal = ideals[i];
      const w = fit(item, Math.round((room * ideal) / wanted));
      const support = before.floor.indexOf(y, x);
      if (count === 1) x = Math.max(x, support - w + 1);
      if (support < 0 || support >= x + w || x + w > end || w < ideal * MAX_SQUEEZE) return;
      cost += Math.log(w / ideal) ** 2 * (w < ideal ? SQUEEZE_COST : 1);
      if (previous) {
        const together = items[i - 1].y === item.y;
        if (together !== (previous.y === y)) cost += together ? BREAK_COST : JOIN_COST;
      }
      line.push((previous = { ...item, x, y, w }));
      x += w;
      room -= w;
      wanted -= ideal;
    }
    const floor = [...before.floor];
    const closed = [...before.closed];
    for (const { x, w, h } of line) {
      floor.fill(y + h, x, x + w);
      closed.fill(y + h, x, x + w);
    }
    (plans[first + count] ??= []).push({ cost, floor, closed, line, before });
  };

  for (let first = 0; ; first++) {
    const queue = plans[first] ?? [];
    for (
      let tried = 0;
      queue.length && (tried < PLANS_KEPT || plans.length <= first + 1);
      tried++
    ) {
      const plan = queue.sort((a, b) => b.cost - a.cost).pop()!;
      const { closed } = plan;
      const y = Math.min(...closed);
      const start = closed.indexOf(y);
      let end = start;
      while (closed[end] === y) end++;
      const room = end - start;

      if (first === items.length && room === to) {
        const lines: Layout[] = [];
        for (let step: Plan | undefined = plan; step; step = step.before) lines.push(step.line);
        return lines.flat();
      }

      for (let i = first, wanted = 0; (wanted += ideals[i]) * MAX_SQUEEZE <= room; i++) {
        if (
          i - first < SHORT_LINE ||
          items[i + 1]?.y !== items[i].y ||
          (wanted <= room && wanted + ideals[i + 1] > room)
        )
          extend(plan, first, i - first + 1, wanted, start, end);
      }

      if (room < to) {
        const next = Math.min(closed[start - 1] ?? Infinity, closed[end] ?? Infinity);
        const { h } = items[first - 1];
        queue.push({
          ...plan,
          cost: plan.cost + (EMPTY_COST * room * (next - y)) / to / h,
          closed: [...closed].fill(next, start, end),
        });
      }
    }
    queue.length = 0;
  }
}
