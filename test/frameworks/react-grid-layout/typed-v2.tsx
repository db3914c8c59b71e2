/** An app with the types of version 2. It is compiled, and not run. */
import { useState } from 'react';
import GridLayout, { noCompactor, Responsive, useContainerWidth } from 'react-grid-layout';
import type { Compactor, EventCallback, GridLayoutProps, Layout } from 'react-grid-layout';
import type { LayoutItem, ResponsiveLayouts } from 'react-grid-layout';
import { absoluteStrategy, type LayoutConstraint } from 'react-grid-layout/core';
import Legacy, { Responsive as LegacyResponsive, WidthProvider } from 'react-grid-layout/legacy';

type Size = 'wide' | 'narrow';

const Fluid = WidthProvider(Legacy);
const FluidResponsive = WidthProvider(LegacyResponsive);
const ITEM: LayoutItem = { i: 'a', x: 0, y: 0, w: 2, h: 2 };
const blocking: Compactor = { ...noCompactor, preventCollision: true };
const square: LayoutConstraint = { name: 'square', constrainSize: (_item, w) => ({ w, h: w }) };

export function App({ gridConfig }: Pick<GridLayoutProps, 'gridConfig'>) {
  const { width, containerRef, mounted } = useContainerWidth({ initialWidth: 900 });
  const [layout, setLayout] = useState<Layout>([ITEM]);
  const [layouts, setLayouts] = useState<ResponsiveLayouts<Size>>({ wide: [ITEM] });
  const [size, setSize] = useState('wide');
  const onStop: EventCallback = (all, _old, item) => item?.w && setLayout(all);
  return (
    <div ref={containerRef} hidden={!mounted} className={size}>
      <GridLayout
        width={width}
        layout={layout}
        gridConfig={gridConfig}
        dragConfig={{ handle: '.title' }}
        resizeConfig={{
          handles: ['s'],
          handleComponent: (axis, ref) => <u key={axis} ref={ref} />,
        }}
        dropConfig={{ enabled: true, onDragOver: (event) => ({ w: event.altKey ? 2 : 1 }) }}
        compactor={blocking}
        constraints={[square]}
        positionStrategy={absoluteStrategy}
        onLayoutChange={setLayout}
        onDragStop={onStop}
        onDropDragOver={(event) => event.shiftKey && { w: 2 }}
      >
        <div key="a" />
      </GridLayout>
      <Responsive
        width={width}
        breakpoints={{ wide: 800, narrow: 0 }}
        cols={{ wide: 12, narrow: 2 }}
        layouts={layouts}
        onBreakpointChange={setSize}
        onLayoutChange={(_current, all) => setLayouts(all)}
      >
        <div key="a" />
      </Responsive>
      <Fluid cols={6} isDraggable={false} layout={layout} onLayoutChange={setLayout}>
        <div key="a" />
      </Fluid>
      <FluidResponsive cols={{ lg: 6 }} onLayoutChange={(current) => setLayout(current)}>
        <div key="a" />
      </FluidResponsive>
      {/* @ts-expect-error A width is a number. */}
      <GridLayout width="wide">{null}</GridLayout>
    </div>
  );
}
