import { ancestorsOf } from './composed-tree.js';

export interface Point {
  x: number;
  y: number;
}

/**
 * Returns a function from client coordinates to the element's own CSS pixels, counted from the top
 * left of its border box; for an SVG element, to its user units. Scale, rotation and zoom are
 * measured now. Position and size are read on each call, so scrolling and growth are followed.
 */
export function measureSpace(element: Element): (client: Point) => Point {
  if (isSvg(element)) return (client) => apply(screenMatrix(element).inverse(), client);

  const box = element as HTMLElement;
  const [{ a, b, c, d }, zoom] = measureTransform(box);
  const inverse = new DOMMatrix([a, b, c, d, 0, 0]).scale(zoom).inverse();
  const rect = measureRect(box);
  const { min } = Math;

  // Once turned or mirrored, the element's first corner is not that of its bounding rectangle.
  const turned = min(a, b, c, d) < 0;
  return ({ x, y }) => {
    const { left, top } = rect();
    const w = turned ? box.offsetWidth * zoom : 0;
    const h = turned ? box.offsetHeight * zoom : 0;
    return apply(inverse, {
      x: x - left + min(0, a * w) + min(0, c * h),
      y: y - top + min(0, b * w) + min(0, d * h),
    });
  };
}

/**
 * Returns a function that reads the bounding rectangle of the box, or of a marker in it, in the
 * pointer's coordinates. WebKit divides client rectangles by the zoom; the other engines do not.
 */
export function measureRect(box: HTMLElement, marker: Element = box): () => DOMRect {
  const [{ a, b, c, d }, zoom] = measureTransform(box);
  const { abs } = Math;
  const { width, height } = box.getBoundingClientRect();
  const unzoomed = (abs(a) + abs(b)) * box.offsetWidth + (abs(c) + abs(d)) * box.offsetHeight;
  const scale = abs(width + height - unzoomed) < abs(width + height - unzoomed * zoom) ? zoom : 1;
  return () => {
    const { x, y, width, height } = marker.getBoundingClientRect();
    return new DOMRect(x * scale, y * scale, width * scale, height * scale);
  };
}

function measureTransform(element: Element): [matrix: DOMMatrix, zoom: number] {
  const matrix = new DOMMatrix();
  let zoom = 1;
  let inTopLayer = false;
  for (const each of [element, ...ancestorsOf(element)]) {
    if (isSvg(each)) return [matrix.preMultiplySelf(screenMatrix(each)), zoom];
    const style = getComputedStyle(each);
    zoom *= +style.zoom || 1;
    // The top layer inherits zoom but escapes transforms; inline and absent boxes take none.
    if (!inTopLayer && !/^(inline|contents)$/.test(style.display)) {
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

function apply({ a, b, c, d, e, f }: DOMMatrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}
