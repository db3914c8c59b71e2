// The types that both the engine's entry and the elements' entries export.
export type { Constraint, ConstraintContext } from './layout/constraints.js';
export type { Derive } from './layout/derive.js';
export type { LayoutErrorCode, Problem, ProblemCode } from './formats/layout-error.js';
export type { Metrics, Padding, Rect } from './layout/geometry.js';
export type {
  Axis,
  Cell,
  Collision,
  Compactor,
  CompactorName,
  Entry,
  Handle,
  ItemRules,
  JsonValue,
  Layout,
  LayoutItem,
  Position,
  SavedBoard,
  SavedGroup,
  SavedResponsive,
  Size,
} from './model.js';
