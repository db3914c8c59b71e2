import assert from 'node:assert/strict';

/** The things of a layout that can be changed apart from each other. */
export const thingsOf = (layout) =>
  new Map<string, any>(
    layout.map(({ id, x, y, w, h, metadata }) => [id, { cell: `${[x, y, w, h]}`, metadata }]),
  );

/**
 * The values that a store may end with. An edit replaces the value that its author saw, and the
 * author's own earlier ones. Any other value clashes with it, and either may win. So does a value
 * whose author has not yet heard that it was saved.
 */
export class Oracle {
  #candidates = new Map<string, { value; tab?; device? }[]>();
  #everRemoved = new Set<string>();
  /** By item: the values that it has had, and whether an edit of it was taken back. */
  #past = new Map<string, { values: Set<string>; wasUndone: boolean }>();

  constructor(initial) {
    for (const [id, item] of thingsOf(initial)) {
      this.#candidates.set(`${id} exists`, [{ value: true }]);
      for (const field in item) this.#candidates.set(`${id} ${field}`, [{ value: item[field] }]);
    }
  }

  /** Every edit of that device has been confirmed. */
  settle(device) {
    for (const list of this.#candidates.values()) {
      for (const each of list) if (each.device === device) each.device = undefined;
    }
  }

  record(before, after, author) {
    const isReplaced = (seen) => (each) =>
      each.tab === author.tab || (each.value === seen && !each.device);
    const of = (key) => this.#candidates.get(key) ?? [];
    const set = (key, value, replaced) =>
      this.#candidates.set(key, [
        ...of(key).filter((each) => !replaced(each)),
        { value, ...author },
      ]);
    // An edit that was undone may have won over a removal first.
    const isUncontested = (id, item) =>
      !this.#past.get(id)?.wasUndone &&
      ['cell', 'metadata'].every((field) => of(`${id} ${field}`).every(isReplaced(item[field])));

    for (const [id, item] of after) {
      for (const field in item) {
        const seen = before.get(id)?.[field];
        if (before.has(id) && seen === item[field]) continue;
        const past = this.#past.get(id) ?? { values: new Set(), wasUndone: false };
        past.wasUndone ||= before.has(id) && past.values.has(`${field} ${item[field]}`);
        past.values.add(`${field} ${seen}`);
        this.#past.set(id, past);
        set(`${id} ${field}`, item[field], isReplaced(seen));
        set(`${id} exists`, true, ({ tab, value }) => tab === author.tab && !value);
      }
    }
    for (const [id, item] of before) {
      if (after.has(id)) continue;
      this.#everRemoved.add(id);
      set(`${id} exists`, false, (each) => isUncontested(id, item) && isReplaced(true)(each));
    }
  }

  /** Where items push each other, their cells are not foretold, and a push may pass for an edit. */
  check(layout, { pushes }) {
    const final = thingsOf(layout);
    for (const id of final.keys())
      assert.ok(this.#candidates.has(`${id} exists`), `${id} is foreign`);
    for (const [key, list] of this.#candidates) {
      const [id, field] = key.split(' ');
      // An item that an edit brings back is as that edit's author had it.
      if (field !== 'exists' && (this.#everRemoved.has(id) || !final.has(id))) continue;
      if (pushes && (field === 'cell' || (field === 'exists' && final.has(id)))) continue;
      const value = field === 'exists' ? final.has(id) : final.get(id)[field];
      const allowed = list.map((each) => each.value);
      assert.ok(
        allowed.includes(value),
        `${key} is ${value}, and not one of ${JSON.stringify(allowed)}`,
      );
    }
  }
}
