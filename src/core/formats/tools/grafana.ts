import { isRecord, type Fields } from '../json.js';
import { pathTo } from '../reading.js';
import { numberOr, type Source } from '../source.js';
import { hasOwnCell, isPanel, PanelList } from './grafana-panels.js';
import { addOldRows } from './grafana-rows.js';
import { isV2Spec, readV2Spec } from './grafana-v2.js';

/** The schema version that replaced `rows` with `panels`. */
const FIRST_GRID_SCHEMA = 16;

/** Reads a dashboard of any of Grafana's models. Returns undefined for any other record. */
export function readGrafana(record: Fields, path: string): Source | undefined {
  const { apiVersion, kind, spec } = record;
  const saysGrafana = typeof apiVersion === 'string' && apiVersion.startsWith('dashboard.grafana.');
  if (!isRecord(spec) || !(saysGrafana || kind === 'Dashboard')) return readDashboard(record, path);
  const specPath = pathTo(path, 'spec');
  if (saysGrafana && isRecord(spec.layout)) return readV2Spec(spec, specPath);
  const dashboard = saysGrafana ? { schemaVersion: FIRST_GRID_SCHEMA, panels: [], ...spec } : spec;
  return readDashboard(dashboard, specPath);
}

/** Reads a bare list of panels. Returns undefined for any other list. */
export function readPanels(items: readonly unknown[], path: string): Source | undefined {
  if (!items.some(isPanel)) return undefined;
  const list = new PanelList(path);
  list.addPanels(items, path);
  return list.toSource();
}

function readDashboard(dashboard: Fields, path: string): Source | undefined {
  if (isV2Spec(dashboard)) return readV2Spec(dashboard, path);
  const { schemaVersion } = dashboard;
  const panels = Array.isArray(dashboard.panels) ? dashboard.panels : undefined;
  const panelsPath = pathTo(path, 'panels');

  const rows = oldRowsOf(dashboard);
  if (rows && (!panels?.length || numberOr(schemaVersion, Infinity) < FIRST_GRID_SCHEMA)) {
    const list = new PanelList(pathTo(path, 'rows'));
    list.addPanels(panels ?? [], panelsPath);
    addOldRows(list, rows, pathTo(path, 'rows'));
    return list.toSource();
  }
  if (!panels) return undefined;
  if (!schemaVersion || panels.some(isPanel)) return readPanels(panels, panelsPath);
  // An app's own document may have these two keys as well.
  const isApps = (item: unknown): boolean =>
    isRecord(item) && (hasOwnCell(item) || hasOtherSize(item));
  if (panels.some(isApps)) return { items: panels, path: panelsPath };
  const list = new PanelList(panelsPath);
  list.addPanels(panels, panelsPath);
  return list.toSource();
}

const hasOtherSize = ({ width, cols }: Fields): boolean => typeof (width ?? cols) === 'number';

function oldRowsOf({ rows, panels, schemaVersion }: Fields): readonly unknown[] | undefined {
  if (!Array.isArray(rows)) return undefined;
  const holdsPanels = rows.some(
    (row) => isRecord(row) && Array.isArray(row.panels) && !hasOwnCell(row),
  );
  return holdsPanels || (schemaVersion && !panels && !rows.length) ? rows : undefined;
}
