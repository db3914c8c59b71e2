/** Apps written for version 1 of react-grid-layout. */
import { forwardRef, useLayoutEffect, useState } from 'react';
import GridLayout, { Responsive, WidthProvider } from 'react-grid-layout/legacy';
import { callbacks, LAYOUT, log, tiles } from './shared.jsx';

const FluidGrid = WidthProvider(GridLayout);
const FluidResponsive = WidthProvider(Responsive);

/** Columns are 100 px apart, and rows 50. */
const SIZES = { width: 1210, rowHeight: 40 };

export function Plain({ ids = 'abcd', ...props }) {
  return (
    <GridLayout {...SIZES} layout={structuredClone(LAYOUT)} {...callbacks()} {...props}>
      {tiles(ids)}
    </GridLayout>
  );
}

export function Defaults() {
  return (
    <FluidGrid className="board" style={{ background: 'silver' }} {...callbacks()}>
      {tiles('abc')}
      {null}
      {false}
    </FluidGrid>
  );
}

export function DataGrid({ cells, layout }) {
  return (
    <GridLayout {...SIZES} layout={layout} {...callbacks()}>
      {Object.entries(cells).map(([id, cell]) => (
        <div key={id} id={id} data-grid={cell} />
      ))}
    </GridLayout>
  );
}

export function Controlled({ by = 'onLayoutChange' }) {
  const [layout, setLayout] = useState(LAYOUT);
  const add = () => setLayout([...layout, { i: 'e', x: 1, y: Infinity, w: 2, h: 1 }]);
  return (
    <>
      <button id="add" onClick={add}>
        Add
      </button>
      <button id="remove" onClick={() => setLayout(layout.filter(({ i }) => i !== 'a'))}>
        Remove
      </button>
      <button id="reset" onClick={() => setLayout(LAYOUT)}>
        Reset
      </button>
      <GridLayout {...SIZES} layout={layout} {...callbacks({ [by]: (next) => setLayout(next) })}>
        {tiles(layout.map(({ i }) => i))}
      </GridLayout>
    </>
  );
}

const Card = forwardRef(function Card({ id, style, className, children, onMouseUp, ...rest }, ref) {
  useLayoutEffect(() => log('measured', id, ref.current.offsetHeight), [id, ref]);
  return (
    <section
      id={id}
      ref={ref}
      style={style}
      className={`card ${className}`}
      onMouseUp={(event) => onMouseUp(event)}
      {...rest}
    >
      <div style={{ height: '100%' }}>
        {style.height}
        <p className="slider" onMouseDown={(event) => event.stopPropagation()}>
          slider
        </p>
      </div>
      {children}
    </section>
  );
});

const Grip = forwardRef(function Grip({ handleAxis, ...rest }, ref) {
  return <u ref={ref} className={`react-resizable-handle grip-${handleAxis}`} {...rest} />;
});

const HANDLES = {
  component: <Grip />,
  element: <u className="react-resizable-handle grip-se" />,
  function: (axis, ref) => <u ref={ref} className={`react-resizable-handle grip-${axis}`} />,
};

export function Cards({ handle, ids = 'abcd', ...props }) {
  return (
    <GridLayout
      {...SIZES}
      layout={LAYOUT}
      resizeHandle={HANDLES[handle]}
      {...callbacks()}
      {...props}
    >
      {[...ids].map((i) => (
        <Card key={i} id={i} />
      ))}
    </GridLayout>
  );
}

export function Dashboard({ controlled, layouts: given = { lg: LAYOUT }, ids = 'abcd', ...props }) {
  const [layouts, setLayouts] = useState(given);
  const own = {
    onLayoutChange: (_layout, all) => setLayouts(all),
    onBreakpointChange() {},
    onWidthChange() {},
  };
  return (
    <FluidResponsive
      rowHeight={40}
      layouts={controlled ? layouts : given}
      {...callbacks(own)}
      {...props}
    >
      {tiles(ids)}
    </FluidResponsive>
  );
}

export function Widgets({ count }) {
  return (
    <FluidResponsive rowHeight={40} {...callbacks()}>
      {Array.from({ length: count }, (_, n) => (
        <div key={n} id={`w${n}`} data-grid={{ x: 2 * n, y: Infinity, w: 2, h: 2 }} />
      ))}
    </FluidResponsive>
  );
}

export function Nested() {
  return (
    <GridLayout {...SIZES} draggableHandle=".outer" {...callbacks()}>
      <div key="a" id="a" data-grid={{ x: 0, y: 0, w: 8, h: 5 }}>
        <b className="outer title">a</b>
        <GridLayout width={710} cols={7} rowHeight={40} layout={LAYOUT} {...callbacks()}>
          {tiles('c')}
        </GridLayout>
      </div>
    </GridLayout>
  );
}

export function Mistaken() {
  const tilted = { type: 'transform', scale: 1, calcStyle: () => ({ transform: 'rotate(1deg)' }) };
  const onResize = (_layout, _old, item) => (item.h = 9);
  return (
    <GridLayout {...SIZES} layout={LAYOUT} positionStrategy={tilted} onResize={onResize}>
      {tiles('a')}
      <div />
    </GridLayout>
  );
}

export function Palette({ answer, start = LAYOUT, ...props }) {
  const [layout, setLayout] = useState(start);
  const onDrop = (all, item, event) => {
    if (!item) return;
    log('carried', event.dataTransfer.getData('text/plain'));
    setLayout(all.map((each) => (each.i === item.i ? { ...each, i: 'e' } : each)));
  };
  const onDragStart = (event) => event.dataTransfer.setData('text/plain', 'chart');
  return (
    <>
      <div id="source" draggable onDragStart={onDragStart}>
        Chart
      </div>
      <GridLayout
        {...SIZES}
        layout={layout}
        style={{ minHeight: 500 }}
        isDroppable
        onDropDragOver={() => answer}
        {...callbacks({ onDrop })}
        {...props}
      >
        {tiles(layout.map(({ i }) => i))}
      </GridLayout>
    </>
  );
}
