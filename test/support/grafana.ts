/** The panels of a Grafana dashboard. A row that is given `panels` is collapsed. */
export const panel = (id, x, y) => ({ id, type: 'graph', gridPos: { x, y, w: 12, h: 4 } });

export const row = (id, y, panels?) => ({
  id,
  type: 'row',
  gridPos: { x: 0, y, w: 24, h: 1 },
  collapsed: !!panels,
  panels: panels ?? [],
});
