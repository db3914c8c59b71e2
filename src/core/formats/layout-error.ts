export type LayoutErrorCode =
  | 'json'
  | 'shape'
  | 'value'
  | 'version'
  | 'limit'
  | 'full'
  | 'ambiguous'
  | 'storage'
  | 'attribute'
  | 'unknown-type'
  | 'unknown-item'
  | 'duplicate-id'
  | 'missing-layout';

export type ProblemCode =
  | 'value'
  | 'id'
  | 'duplicate-id'
  | 'position'
  | 'size'
  | 'fraction'
  | 'placeholder'
  | 'out-of-range'
  | 'rescaled'
  | 'overlap'
  | 'breakpoint';

/** Something that was wrong with the input and has been repaired. */
export interface Problem {
  code: ProblemCode;
  /** Where in the input, such as `layout[3].w`. */
  path: string;
  message: string;
  /** The input asked for this, as `y: Infinity` does, so it draws no warning. */
  intended?: true;
}

/** Input was refused, or an operation could not be done. */
export class LayoutError extends Error {
  override name = 'LayoutError';
  readonly code: LayoutErrorCode;
  /** Where in the input, such as `layout[3].w`; empty for the input as a whole. */
  readonly path: string;

  constructor(code: LayoutErrorCode, path: string, cause: string) {
    super(path ? `${path}: ${cause}` : cause);
    this.code = code;
    this.path = path;
  }
}
