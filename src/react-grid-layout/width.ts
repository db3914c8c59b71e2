import { createElement, forwardRef, useCallback, useRef, useState } from 'react';
import type { ComponentType, ForwardRefExoticComponent, PropsWithoutRef } from 'react';
import type { RefAttributes } from 'react';
import { createResizeObserver } from '../dom/features.js';
import { useCommitEffect, useMergedRef } from './hooks.js';
import type {
  CommonProps,
  UseContainerWidthOptions,
  UseContainerWidthResult,
  WidthProviderProps,
} from './props/types.js';

/** Unlike a client rectangle, this is not scaled. 0 for an element that is not displayed. */
function contentWidth(element: HTMLElement): number {
  const { paddingLeft, paddingRight } = getComputedStyle(element);
  const padding = (parseFloat(paddingLeft) || 0) + (parseFloat(paddingRight) || 0);
  return Math.max(0, Math.round(element.clientWidth - padding));
}

/** Follows the width of the element that gets `containerRef`. While that is hidden, it stands. */
export function useContainerWidth({
  measureBeforeMount = false,
  initialWidth = 1280,
}: UseContainerWidthOptions = {}): UseContainerWidthResult {
  const containerRef = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(initialWidth);
  const [mounted, setMounted] = useState(!measureBeforeMount);
  const measureWidth = useCallback(() => {
    if (!containerRef.current) return;
    const measured = contentWidth(containerRef.current);
    if (measured) setWidth(measured);
    setMounted(true);
  }, []);

  // Any render may bring the element, or another one.
  const watched = useRef<{ element: Element; observer: ResizeObserver }>(undefined);
  const unwatch = (): void => {
    watched.current?.observer.disconnect();
    watched.current = undefined;
  };
  useCommitEffect(() => {
    const element = containerRef.current;
    if (element === watched.current?.element) return;
    unwatch();
    if (!element) return;
    const observer = createResizeObserver(element.ownerDocument.defaultView!, measureWidth);
    watched.current = { element, observer };
    observer.observe(element);
    measureWidth();
  });
  useCommitEffect(() => unwatch, []);

  return { width, mounted, containerRef, measureWidth } as UseContainerWidthResult;
}

type Measured<Props> = ForwardRefExoticComponent<
  PropsWithoutRef<Omit<Props, 'width'> & WidthProviderProps> & RefAttributes<HTMLDivElement>
>;

/** Gives a grid its own width. The component has to hand `innerRef` on to the grid. */
export function WidthProvider<Props extends { width?: number }>(
  Grid: ComponentType<Props>,
): Measured<Props> {
  const Component = forwardRef<HTMLDivElement, CommonProps>((props, ref) => {
    const { measureBeforeMount = false, className, style } = props;
    const { width, mounted, containerRef } = useContainerWidth({ measureBeforeMount });
    const innerRef = useMergedRef(containerRef, props.innerRef, ref);
    if (!mounted) {
      const classes = ['react-grid-layout', className].filter(Boolean).join(' ');
      return createElement('div', { ref: containerRef, className: classes, style });
    }
    const measured = { ...props, measureBeforeMount, innerRef, width: props.width ?? width };
    return createElement(Grid as ComponentType<CommonProps>, measured);
  });
  Component.displayName = `WidthProvider(${Grid.displayName ?? Grid.name})`;
  return Component as Measured<Props>;
}

/** The `width` prop, or else the width of the element that gets the ref. */
export function useGridWidth(given?: number): [number, UseContainerWidthResult['containerRef']?] {
  const { width, containerRef } = useContainerWidth();
  return given == null ? [width, containerRef] : [given];
}
