/** A longest subsequence whose ranks rise: what may stay put when a list is reordered. */
export function longestRisingRun<T>(list: readonly T[], rank: (each: T) => number): Set<T> {
  interface Link {
    value: T;
    before?: Link;
  }
  /** By length, the run with the lowest last rank. */
  const ends: Link[] = [];
  for (const value of list) {
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if (rank(ends[middle].value) < rank(value)) low = middle + 1;
      else high = middle;
    }
    ends[low] = { value, before: ends[low - 1] };
  }
  const run = new Set<T>();
  for (let link = ends.at(-1); link; link = link.before) run.add(link.value);
  return run;
}
