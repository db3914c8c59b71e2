/** Apps written for version 2 of react-grid-layout. */
import { useState } from 'react';
import GridLayout, { Responsive, useContainerWidth } from 'react-grid-layout';
import { absoluteStrategy, createScaledStrategy } from 'react-grid-layout/core';
import { getCompactor, horizontalCompactor, noCompactor } from 'react-grid-layout/core';
import { fastVerticalCompactor, wrapCompactor } from 'react-grid-layout/extras';
import { aspectRatio, defaultConstraints } from 'react-grid-layout-helpers';
import { callbacks, LAYOUT, log, tiles } from './shared.jsx';

const COMPACTORS = {
  fast: fastVerticalCompactor,
  horizontal: horizontalCompactor,
  wrap: wrapCompactor,
  none: noCompactor,
  blocking: { ...noCompactor, preventCollision: true },
  overlapping: getCompactor(null, true),
  // Gives each item rows of its own.
  own: {
    type: 'vertical',
    allowOverlap: false,
    compact: (layout) => layout.map((item) => ({ ...item, y: 3 * 'abcd'.indexOf(item.i) })),
  },
};

const STRATEGIES = {
  absolute: absoluteStrategy,
  scaled: createScaledStrategy(0.5),
};

const evenCells = {
  name: 'even',
  constrainPosition: (_item, x, y) => ({ x: x - (x % 2), y }),
  constrainSize: (_item, w) => ({ w, h: w }),
};

const CONSTRAINTS = { own: [evenCells], theirs: [...defaultConstraints, aspectRatio(2)] };

export function Configured({ ids = 'abcd', compactor, strategy, constrained, ...props }) {
  const { width, containerRef, mounted } = useContainerWidth({ measureBeforeMount: true });
  return (
    <div ref={containerRef} style={{ width: 1210, maxWidth: '100%' }}>
      {mounted && (
        <GridLayout
          width={width}
          layout={LAYOUT}
          gridConfig={{ rowHeight: 40 }}
          compactor={COMPACTORS[compactor]}
          positionStrategy={STRATEGIES[strategy]}
          constraints={CONSTRAINTS[constrained]}
          {...callbacks()}
          {...props}
        >
          {tiles(ids)}
        </GridLayout>
      )}
    </div>
  );
}

export function Hooked(props) {
  const { width, containerRef, mounted } = useContainerWidth();
  const [layouts, setLayouts] = useState({ lg: LAYOUT });
  const own = { onLayoutChange: (_layout, all) => setLayouts(all), onBreakpointChange() {} };
  return (
    <div ref={containerRef} style={{ padding: 20 }}>
      {mounted && (
        <Responsive width={width} rowHeight={40} layouts={layouts} {...callbacks(own)} {...props}>
          {tiles('abcd')}
        </Responsive>
      )}
    </div>
  );
}

export function Target({ answer }) {
  const dropConfig = { enabled: true, defaultItem: { w: 3, h: 1 }, onDragOver: () => answer };
  return (
    <>
      <div id="source" draggable>
        Chart
      </div>
      <Configured dropConfig={dropConfig} onDrop={(...values) => log('onDrop', ...values)} />
    </>
  );
}
