import { expect } from '@open-wc/testing';
import '../../../src/boxes.js';
import { cleanUpAfterEach, mount, settle } from '../../support/board.js';
import { centreOf, frames, record } from '../../support/gestures.js';
import { itNeeds, mouse, touch } from '../../support/input.js';
import { library, react } from '../../support/libraries.js';

const PANE = '<div class="pane" style="width:380px;height:220px"></div>';

/** Each holds an empty pane. */
const HOLDERS = {
  item: `<grid-board row-height="30" touch-delay="20"><grid-item item-id="a" x="0" y="0" w="4" h="6">${PANE}</grid-item></grid-board>`,
  box: `<drag-box touch-delay="20">${PANE}</drag-box>`,
};

async function mountPane(holder: keyof typeof HOLDERS = 'item') {
  const box = await mount(HOLDERS[holder]);
  const pane = box.querySelector<HTMLElement>('.pane')!;
  const left = () => pane.getBoundingClientRect().left;
  const before = left();
  const starts = record(box.firstElementChild!, 'itemdragstart', 'boxdragstart');
  return { box, pane, starts, moved: () => left() - before };
}

/** Starts slowly, as a hand does, and ends 100 px to the right. */
const WAY = [1, 2, 4, 7, 30, 100];

async function pull(element: Element) {
  const { x, y } = centreOf(element);
  await mouse.move(x, y);
  await mouse.down();
  for (const dx of WAY) await mouse.move(x + dx, y);
  await mouse.up();
  await frames(2);
}

/** The finger rests for longer than the touch delay. */
async function restAndPull(element: Element) {
  const { x, y } = centreOf(element);
  await touch.start(x, y);
  await new Promise((resolve) => setTimeout(resolve, 20));
  for (const dx of [4, 18, 40, 100]) await touch.move(x + dx, y);
  await touch.end();
  await settle();
}

const values = Array.from({ length: 50 }, (_, index) => index);
const lineChart = {
  animation: false,
  xAxis: { type: 'category', data: values },
  yAxis: {},
  series: [{ type: 'line', data: values }],
};

/** Each fills the pane, and returns what its own drag changes. */
const WIDGETS: Record<string, (pane: HTMLElement) => Promise<() => unknown>> = {
  async 'a Leaflet map'(pane) {
    const map = (await library('L')).map(pane, { inertia: false }).setView([0, 0], 5);
    return () => map.getCenter().lng;
  },
  async 'an ECharts chart that zooms'(pane) {
    const chart = (await library('echarts')).init(pane);
    chart.setOption({
      ...lineChart,
      dataZoom: [{ type: 'inside', start: 40, end: 60, throttle: 0 }],
    });
    return () => chart.getOption().dataZoom[0].start;
  },
  async 'the text of CodeMirror'(pane) {
    const editor = (await library('CodeMirror'))(pane, {
      value: `${'word '.repeat(9)}\n`.repeat(30),
    });
    editor.setSize('100%', '100%');
    return () => editor.getSelection();
  },
};

const PLAIN: Record<string, (pane: HTMLElement) => Promise<unknown>> = {
  async 'a plain ECharts chart'(pane) {
    (await library('echarts')).init(pane).setOption({ ...lineChart, tooltip: { trigger: 'axis' } });
  },
  async 'a Chart.js chart'(pane) {
    const Chart = await library('Chart');
    const data = { labels: values, datasets: [{ data: values }] };
    const canvas = pane.appendChild(document.createElement('canvas'));
    new Chart(canvas, { type: 'line', data, options: { animation: false } });
  },
};

describe('real widgets', () => {
  cleanUpAfterEach();

  for (const holder of ['item', 'box'] as const) {
    for (const [name, create] of Object.entries(WIDGETS)) {
      it(`leave the ${holder} where it is: ${name}`, async () => {
        const { pane, starts, moved } = await mountPane(holder);
        const read = await create(pane);
        const before = read();
        await pull(pane);
        expect([moved(), starts.length]).to.eql([0, 0]);
        expect(read()).not.to.equal(before);
      });
    }
  }

  for (const [name, create] of Object.entries(WIDGETS).slice(0, 2)) {
    itNeeds('touch', `keep a finger that has rested: ${name}`, async () => {
      const { pane, moved } = await mountPane();
      const read = await create(pane);
      const before = read();
      await restAndPull(pane);
      expect(moved()).to.equal(0);
      expect(read()).not.to.equal(before);
    });
  }

  for (const [name, create] of Object.entries(PLAIN)) {
    it(`still drag the item: ${name}`, async () => {
      const { pane, moved } = await mountPane();
      await create(pane);
      await pull(pane);
      expect(moved()).to.equal(100);
    });

    itNeeds('touch', `still drag the item by finger: ${name}`, async () => {
      const { pane, moved } = await mountPane();
      await create(pane);
      await restAndPull(pane);
      expect(moved()).to.equal(100);
    });
  }

  it('give way to a handle', async () => {
    const { pane, moved } = await mountPane();
    await WIDGETS['a Leaflet map'](pane);
    pane.toggleAttribute('data-grid-handle');
    await pull(pane);
    expect(moved()).to.equal(100);
  });

  for (const prop of ['onMouseDown', 'onPointerDown']) {
    it(`keep a press that React stops in ${prop}, unless it is stopped around the board`, async () => {
      const { createElement: h, createRoot, flushSync } = await react();
      const box = await mount('');
      const stop = { [prop]: (event: Event) => event.stopPropagation() };
      const item = h('grid-item', { w: 4, h: 6 }, h('p', stop, 'Stops'), h('p', null, 'Plain'));
      flushSync(() =>
        createRoot(box).render(h('div', stop, h('grid-board', { 'row-height': 30 }, item))),
      );
      await settle();
      const columns = [];
      for (const paragraph of box.querySelectorAll('p')) {
        await pull(paragraph);
        columns.push(box.querySelector('grid-item')!.cell!.x);
      }
      expect(columns).to.eql([0, 1]);
    });
  }
});

describe('what content does with a press', () => {
  cleanUpAfterEach();

  const stop = (event: Event) => event.stopPropagation();
  const prevent = (event: Event) => event.preventDefault();
  const styled = (css: string) => (pane: HTMLElement) => (pane.style.cssText += css);
  const listening = (type: string, listener: (event: any) => unknown) => (pane: HTMLElement) =>
    pane.addEventListener(type, listener);
  const both =
    (...steps: ((pane: HTMLElement) => unknown)[]) =>
    (pane: HTMLElement) =>
      steps.forEach((step) => step(pane));
  const asHandle = (pane: HTMLElement) => pane.toggleAttribute('data-grid-handle');
  const around = (pane: HTMLElement) => pane.closest('grid-board')!.parentElement!;

  const KEEPS: Record<string, (pane: HTMLElement) => unknown> = {
    'stops mousedown': listening('mousedown', stop),
    'stops mousedown at once': listening('mousedown', (event) => event.stopImmediatePropagation()),
    'prevents pointerdown': listening('pointerdown', prevent),
    'prevents mousedown': listening('mousedown', prevent),
    'prevents the first move': listening(
      'mousedown',
      () =>
        addEventListener('mouseup', () => removeEventListener('mousemove', prevent), {
          once: true,
        }) ?? addEventListener('mousemove', prevent),
    ),
    'has a listener further up prevent its presses': (pane) =>
      around(pane).addEventListener(
        'mousedown',
        (event) => event.target === pane && prevent(event),
      ),
    'captures the pointer': listening('pointerdown', (event) =>
      event.target.setPointerCapture(event.pointerId),
    ),
    'has a resize cursor': styled('cursor:col-resize'),
    'has a text cursor': styled('cursor:text'),
    'has touch-action: none': styled('touch-action:none'),
    'has touch-action: none, in an item with a grab cursor': (pane) => {
      pane.style.touchAction = 'none';
      pane.parentElement!.style.cursor = 'grab';
    },
    'is a slider': (pane) => pane.setAttribute('role', 'slider'),
    'is a separator': (pane) => pane.setAttribute('role', 'separator'),
  };
  for (const [name, prepare] of Object.entries(KEEPS)) {
    it(`keeps it if it ${name}`, async () => {
      const { pane, starts, moved } = await mountPane();
      prepare(pane);
      await pull(pane);
      expect([moved(), starts.length]).to.eql([0, 0]);
    });
  }

  const DRAGS: Record<string, (pane: HTMLElement) => unknown> = {
    'is styled as a grip': styled('cursor:grab;touch-action:none'),
    'is in an item that is styled as a grip': (pane) =>
      styled('cursor:grab;touch-action:none')(pane.parentElement!),
    'only listens': listening('mousedown', () => {}),
    'is in a page that stops every mousedown': (pane) => listening('mousedown', stop)(around(pane)),
    'is a handle that stops it': both(asHandle, listening('pointerdown', stop)),
    'is a handle that looks like a widget': both(
      asHandle,
      styled('cursor:text;touch-action:none'),
      listening('mousedown', prevent),
    ),
  };
  for (const [name, prepare] of Object.entries(DRAGS)) {
    it(`drags the item if it ${name}`, async () => {
      const { pane, moved } = await mountPane();
      prepare(pane);
      await pull(pane);
      expect(moved()).to.equal(100);
    });
  }

  for (const [name, prepare, distance] of [
    ['stops touchstart', listening('touchstart', stop), 0],
    ['prevents touchmove', listening('touchmove', prevent), 0],
    [
      'is a canvas whose moves are prevented at the window',
      (pane: HTMLElement) => {
        pane.innerHTML = '<canvas width="380" height="220"></canvas>';
        addEventListener('touchmove', prevent, { capture: true, passive: false, once: true });
      },
      0,
    ],
    [
      'is a canvas whose moves are prevented once they have bubbled to the window',
      (pane: HTMLElement) => {
        pane.innerHTML = '<canvas width="380" height="220"></canvas>';
        addEventListener('touchmove', prevent, { passive: false, once: true });
      },
      0,
    ],
    [
      'is a canvas in a page that locks scrolling',
      (pane: HTMLElement) => {
        pane.innerHTML = '<canvas width="380" height="220"></canvas>';
        document.addEventListener('touchmove', prevent, { passive: false, once: true });
      },
      100,
    ],
    [
      'is in a page that locks scrolling',
      (pane: HTMLElement) => listening('touchmove', prevent)(pane.parentElement!.parentElement!),
      100,
    ],
    ['has touch-action: none', styled('touch-action:none'), 0],
    ['is styled as a grip', styled('cursor:grab;touch-action:none'), 100],
  ] as const) {
    itNeeds('touch', `lets a finger move a box by ${distance} px if it ${name}`, async () => {
      const { pane, moved } = await mountPane('box');
      prepare(pane);
      await restAndPull(pane);
      expect(moved()).to.equal(distance);
    });
  }
});
