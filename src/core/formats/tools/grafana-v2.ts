import { MAX_ITEMS, MAX_ROWS } from '../../model.js';
import { isRecord, type Fields } from '../json.js';
import { LayoutError } from '../layout-error.js';
import { checkDepth, checkLimit, describe, pathTo, unexpected } from '../reading.js';
import { numberOr, type Source } from '../source.js';
import { DEFAULT_CELL, PanelList } from './grafana-panels.js';

export const isV2Spec = ({ elements, layout }: Fields): boolean =>
  isRecord(elements) && isRecord(layout) && typeof layout.kind === 'string';

/** Reads the `spec` of a V2 resource, whose layout refers to its `elements` by name. */
export function readV2Spec(spec: Fields, path: string): Source {
  const layoutPath = pathTo(path, 'layout');
  const reader = new LayoutReader(spec.elements, layoutPath);
  reader.addLayout(spec.layout, { path: layoutPath, top: 0, hidden: false, depth: 1 });
  return reader.list.toSource();
}

/** Where a layout is in the file, and where its panels go. */
interface Frame {
  path: string;
  top: number;
  hidden: boolean;
  depth: number;
}

const EMPTY_GRID = { kind: 'GridLayout' };

const fieldsOf = (value: unknown): Fields => (isRecord(value) ? value : {});
const specOf = (value: unknown): Fields => fieldsOf(fieldsOf(value).spec);

function listAt(spec: Fields, key: string, path: string): readonly unknown[] {
  const list = spec[key] ?? [];
  if (!Array.isArray(list)) throw unexpected('shape', `${path}.spec.${key}`, 'a list', list);
  return list;
}

/** Each `add` method returns the first row below what it added that is shown. */
class LayoutReader {
  readonly list: PanelList;
  readonly #elements: Fields;
  #rowCount = 0;

  constructor(elements: unknown, path: string) {
    this.list = new PanelList(path);
    this.#elements = fieldsOf(elements);
  }

  addLayout(layout: unknown, frame: Frame): number {
    const { path } = frame;
    checkDepth(frame.depth, path);
    const { kind } = fieldsOf(layout);
    if (kind === 'GridLayout') return this.#addItems(specOf(layout), 'items', frame);
    if (kind !== 'RowsLayout') {
      const cause = `Grafana's ${describe(kind)} is not read; only a GridLayout is, or a RowsLayout of them`;
      throw new LayoutError('shape', `${path}.kind`, cause);
    }
    let { top } = frame;
    for (const [index, row] of listAt(specOf(layout), 'rows', path).entries()) {
      top = this.#addRow(specOf(row), { ...frame, top, path: `${path}.spec.rows[${index}]` });
    }
    return top;
  }

  #addRow({ layout = EMPTY_GRID, collapse, hideHeader, ...row }: Fields, frame: Frame): number {
    const inside = { ...frame, path: `${frame.path}.spec.layout`, depth: frame.depth + 1 };
    this.#rowCount++;
    checkLimit(this.#rowCount, MAX_ITEMS, 'items', frame.path);
    if (hideHeader) return this.addLayout(layout, inside);
    // Our rows do not nest, so one inside a collapsed row follows it, collapsed.
    const collapsed = !!collapse || frame.hidden;
    const top = this.#addHeader({ ...row, collapsed }, frame);
    return this.addLayout(layout, { ...inside, top, hidden: collapsed });
  }

  #addHeader(row: Fields, { top, path }: Frame): number {
    this.list.addRow({ ...row, id: `row-${this.#rowCount}`, y: top }, `${path}.spec`);
    return top + 1;
  }

  #addItems(spec: Fields, key: string, frame: Frame): number {
    let bottom = frame.top;
    for (const [index, item] of listAt(spec, key, frame.path).entries()) {
      const at = { ...frame, path: `${frame.path}.spec.${key}[${index}]` };
      if (!isRecord(item) || !isRecord(item.spec)) {
        // The reader of items lists what is no record.
        this.list.add(isRecord(item) ? undefined : item, at.path);
      } else if (item.kind === 'GridLayoutRow' && key === 'items') {
        bottom = Math.max(bottom, this.#addGridRow(item.spec, at));
      } else bottom = Math.max(bottom, this.#addPanel(item.spec, at));
    }
    return bottom;
  }

  /** The first drafts of V2 kept rows among a grid's items. */
  #addGridRow({ elements, y, ...row }: Fields, frame: Frame): number {
    this.#rowCount++;
    const top = this.#addHeader(row, { ...frame, top: frame.top + numberOr(y, 0) });
    return this.#addItems({ elements }, 'elements', { ...frame, top, hidden: !!row.collapsed });
  }

  #addPanel({ element, x, y, width, height, ...rest }: Fields, frame: Frame): number {
    const { name } = fieldsOf(element);
    const isKnown = typeof name === 'string' && Object.hasOwn(this.#elements, name);
    const { id: panelId, ...panel } = isKnown ? specOf(this.#elements[name]) : ({} as Fields);
    // The plugin's name is the `kind` in v2alpha1, and the `group` from then on.
    const { group, kind } = fieldsOf(panel.vizConfig);
    const row = numberOr(y ?? 0, NaN);
    const cell = {
      x: x ?? 0,
      y: isNaN(row) ? y : frame.top + row,
      w: width ?? DEFAULT_CELL.w,
      h: height ?? DEFAULT_CELL.h,
    };
    const hidden = frame.hidden || undefined;
    const item = { ...panel, ...rest, id: name, panelId, type: group ?? kind, ...cell, hidden };
    this.list.add(item, `${frame.path}.spec`);
    const bottom = numberOr(cell.y, 0) + numberOr(cell.h, 1);
    return frame.hidden || bottom > MAX_ROWS ? frame.top : bottom;
  }
}
