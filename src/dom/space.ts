import { ancestorsOf } from './composed-tree.js';
import { canLayOut } from './features.js';

export interface Point {
  x: number;
  y: number;
}

type Transform = [matrix: DOMMatrix, zoom: number];

/**
 * Returns a function from client coordinates to the element's own CSS pixels, counted from the top
 * left of its border box; for an SVG element, to its user units. Scale, rotation and zoom are
 * measured now. Position and size are read on each call, so scrolling and growth are followed.
 */
export function measureSpace(element: Element): (client: Point) => Point {
  if (!canLayOut(element.ownerDocument)) return (client) => client;
  if (isSvg(element)) return (client) => apply(screenMatrix(element).inverse(), client);
  const locate = locateSpace(element as HTMLElement);
  return (client) => locate()(client);
}

/** As `measureSpace`, but only calling the result reads layout: its own result reads none. */
export function locateSpace(box: HTMLElement): () => (client: Point) => Point {
  const transform = measureTransform(box);
  const [{ a, b, c, d }, zoom] = transform;
  const scale = (a * d - b * c) * zoom;
  const inverse = { a: d / scale, b: -b / scale, c: -c / scale, d: a / scale, e: 0, f: 0 };
  const rect = measureRect(box, box, transform);
  const { min } = Math;

  // Once turned or mirrored, the element's first corner is not that of its bounding rectangle.
  const turned = min(a, b, c, d) < 0;
  return () => {
    const { left, top } = rect();
    const w = turned ? box.offsetWidth * zoom : 0;
    const h = turned ? box.offsetHeight * zoom : 0;
    const cornerX = left - min(0, a * w) - min(0, c * h);
    const cornerY = top - min(0, b * w) - min(0, d * h);
    return ({ x, y }) => apply(inverse, { x: x - cornerX, y: y - cornerY });
  };
}

/**
 * Returns a function that reads the bounding rectangle of the box, or of a marker in it, in the
 * pointer's coordinates. WebKit divides client rectangles by the zoom; the other engines do not.
 */
export function measureRect(
  box: HTMLElement,
  marker: Element = box,
  [{ a, b, c, d }, zoom]: Transform = measureTransform(box),
): () => DOMRect {
  if (zoom === 1) return () => marker.getBoundingClientRect();
  const { abs } = Math;
  const { width, height } = box.getBoundingClientRect();
  const unzoomed = (abs(a) + abs(b)) * box.offsetWidth + (abs(c) + abs(d)) * box.offsetHeight;
  const scale = abs(width + height - unzoomed) < abs(width + height - unzoomed * zoom) ? zoom : 1;
  return () => {
    const { x, y, width, height } = marker.getBoundingClientRect();
    return new DOMRect(x * scale, y * scale, width * scale, height * scale);
  };
}

function measureTransform(element: Element): Transform {
  const matrix = new DOMMatrix();
  let zoom = 1;
  let inTopLayer = false;
  for (const each of [element, ...ancestorsOf(element)]) {
    if (isSvg(each)) return [matrix.preMultiplySelf(screenMatrix(each)), zoom];
    const style = getComputedStyle(each);
    zoom *= +style.zoom || 1;
    // The top layer inherits zoom but escapes transforms; inline and absent boxes take none.
    const plain = [style.transform, style.scale, style.rotate].every((value) => value === 'none');
    if (!plain && !inTopLayer && !/^(inline|contents)$/.test(style.display)) {
      const [scaleX = 1, scaleY = scaleX] = style.scale.match(/-?[\d.]+/g)?.map(Number) ?? [];
      matrix.preMultiplySelf(
        new DOMMatrix()
          .rotate(/^\S+deg$/.test(style.rotate) ? parseFloat(style.rotate) : 0)
          .scale(scaleX, scaleY)
          .multiply(new DOMMatrix(style.transform)),
      );
    }
    inTopLayer ||= each.matches(':modal,:popover-open');
  }
  return [matrix, zoom];
}

function isSvg(element: Element): element is SVGGraphicsElement {
  return 'getScreenCTM' in element;
}

function screenMatrix(element: SVGGraphicsElement): DOMMatrix {
  return DOMMatrix.fromMatrix(element.getScreenCTM() ?? undefined);
}

function apply(
  { a, b, c, d, e, f }: Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>,
  { x, y }: Point,
): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}
