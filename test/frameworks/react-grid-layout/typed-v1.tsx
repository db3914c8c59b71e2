/** An app with the types of `@types/react-grid-layout`. It is compiled, and not run. */
import { useRef, useState } from 'react';
import GridLayout, { Responsive, WidthProvider } from 'react-grid-layout';
import type { ItemCallback, Layout, Layouts, ReactGridLayoutProps } from 'react-grid-layout';

const Fluid = WidthProvider(GridLayout);
const FluidResponsive = WidthProvider(Responsive);
const START: GridLayout.Layout[] = [{ i: 'a', x: 0, y: 0, w: 2, h: 2, resizeHandles: ['se'] }];

export function App(props: ReactGridLayoutProps) {
  const [layout, setLayout] = useState<Layout[]>(START);
  const [layouts, setLayouts] = useState<Layouts>({ lg: START });
  const container = useRef<HTMLDivElement>(null);
  const onStop: ItemCallback = (all, old, item, _placeholder, event, element) => {
    if (old.x !== item.x && !event.shiftKey) setLayout(all);
    element.focus();
  };
  return (
    <>
      <Fluid
        {...props}
        measureBeforeMount
        innerRef={container}
        layout={layout}
        margin={[4, 4]}
        compactType={null}
        resizeHandle={(axis) => <u className={axis} />}
        onLayoutChange={setLayout}
        onDragStop={onStop}
        onDropDragOver={({ nativeEvent }) => ({ w: nativeEvent.layerX > 9 ? 2 : 1 })}
        onDrop={(all, item) => setLayout([...all, { ...item, i: 'b' }])}
      >
        <div key="a" data-grid={START[0]} />
      </Fluid>
      <FluidResponsive
        layouts={layouts}
        cols={{ lg: 12 }}
        margin={{ lg: [4, 4] }}
        onLayoutChange={(_current, all) => setLayouts(all)}
        onResizeStop={(_all, _old, item) => item.w.toFixed()}
      />
      {/* @ts-expect-error Columns by breakpoint are for Responsive. */}
      <GridLayout cols={{ lg: 12 }} />
    </>
  );
}
