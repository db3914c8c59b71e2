import { expect } from '@open-wc/testing';
import type { ResponsiveGrid } from '../../../src/index.js';
import {
  cleanUpAfterEach,
  drag,
  entries,
  expectLayout,
  grab,
  handleOf,
  itemOf,
  items,
  logged,
  mount,
  mountResponsive,
  onScreen,
  setWidth,
  settle,
  textOf,
} from '../../support/board.js';
import { frames, record } from '../../support/gestures.js';
import { mouse, setViewport } from '../../support/input.js';

const PAIR = 'a(0,0,6,2) b(6,0,6,2)';

describe('<responsive-grid>', () => {
  cleanUpAfterEach();

  it('tells of the first breakpoint and of each change', async () => {
    const box = await mount('');
    box.innerHTML = `<responsive-grid>${items(PAIR)}</responsive-grid>`;
    const grid = box.firstElementChild as ResponsiveGrid;
    const log = record(grid, 'breakpointchange');
    const widths = record(grid, 'widthchange');
    await settle();
    for (const width of [1200, 1199, 480]) await setWidth(grid, width);
    expect(
      log.map(({ breakpoint, previous, cols, width }) => [breakpoint, previous, cols, width]),
    ).to.eql([
      ['lg', null, 12, 1210],
      ['md', 'lg', 10, 1199],
      ['xs', 'md', 4, 480],
    ]);
    expect(widths.map(({ width }) => width)).to.eql([1210, 1200, 1199, 480]);
    expect([grid.matches(':state(xs)'), grid.matches(':state(md)')]).to.eql([true, false]);
    expect(grid.sortedBreakpoints).to.eql(['lg', 'md', 'sm', 'xs', 'xxs']);
  });

  for (const first of [1210, 300]) {
    it(`leaves the wide layout alone, loaded at ${first} px`, async () => {
      const stored = JSON.stringify({
        version: 1,
        cols: { lg: 12 },
        layouts: { lg: entries(PAIR) },
      });
      localStorage.setItem('k', stored);
      const grid = await mountResponsive('a(0,0,1,1) b(1,0,1,1)', 'storage-key="k"', first);
      const log = record(grid, 'layoutchange');
      await setWidth(grid, 300);
      expectLayout(grid, 'a(0,0,2,2) b(0,2,2,2)', 2);
      await setWidth(grid, 1210);
      expectLayout(grid, PAIR, 12);
      expect(localStorage.getItem('k')).to.equal(stored);
      expect(log).to.eql([]);
    });
  }

  it('lets the columns win over min-w, in the display only', async () => {
    const grid = await mountResponsive('a(3,0,4,2 min-w=3)', '', 300);
    expectLayout(grid, 'a(0,0,2,2)', 2);
    expect(grid.layouts).to.eql({ lg: entries('a(3,0,4,2)') });
  });

  it('gives an item added at one breakpoint its size at another', async () => {
    const grid = await mountResponsive(PAIR, '', 1010);
    grid.registry = { note: { render: () => 'note' } };
    grid.addItem({ id: 'c', type: 'note', w: 4, h: 3 });
    await setWidth(grid, 1210);
    expectLayout(grid, `${PAIR} c(0,2,4,3)`, 12);
  });

  it("gives an item that was added in too few columns its type's width at another", async () => {
    const grid = await mountResponsive(PAIR, '', 300);
    grid.registry = { note: { render: () => 'note', w: 6 } };
    grid.addItem({ id: 'c', type: 'note' });
    await setWidth(grid, 1210);
    expectLayout(grid, `${PAIR} c(0,2,6,1)`, 12);
  });

  it('wraps a row that does not fit', async () => {
    const row = [...'abcdef'].map((id, i) => `${id}(${2 * i},0,2,1)`).join('');
    const grid = await mountResponsive(row, '', 800);
    expectLayout(grid, 'a(0,0,2,1) b(2,0,2,1) c(4,0,2,1) d(0,1,2,1) e(2,1,2,1) f(4,1,2,1)', 6);
  });

  it('saves only the breakpoints that were edited', async () => {
    const grid = await mountResponsive(PAIR, '', 1010);
    const log = record(grid, 'layoutchange');
    await drag(handleOf(itemOf(grid, 'a')), 0, 1);
    await setWidth(grid, 500);
    const layouts = { lg: entries(PAIR), md: entries('a(0,0,5,3) b(5,0,5,2)') };
    expect(grid.exportLayout()).to.eql({ version: 1, cols: { lg: 12, md: 10 }, layouts });
    expect(log[0]).to.deep.include({ breakpoint: 'md', layouts });
    grid.undo();
    expect(grid.layouts).to.have.keys('lg');
  });

  it('takes any names, with measures for each, and "default" below them', async () => {
    const box = await mount(
      '<responsive-grid breakpoints="wide:900 mid:600" cols="wide:9 mid:6 default:1" row-height="wide:50 mid:20" gap="wide:0 default:4">a(0,0,9,1)</responsive-grid>',
      900,
    );
    const grid = box.firstElementChild as ResponsiveGrid;
    const seen = [];
    for (const width of [900, 600, 599]) {
      await setWidth(grid, width);
      seen.push([grid.breakpoint, grid.layout[0].w, grid.offsetHeight]);
    }
    expect(seen).to.eql([
      ['wide', 9, 50],
      ['mid', 6, 20],
      ['default', 1, 28],
    ]);
  });

  it('goes by the viewport, or by force-breakpoint', async () => {
    const grid = await mountResponsive(PAIR, 'measure="viewport"', 400);
    expect(grid.breakpoint).to.equal('lg');
    await setViewport({ width: 1000, height: 900 });
    await settle();
    expect(onScreen(grid, 10)).to.equal('a(0,0,5,2) b(5,0,5,2)');
    await setViewport({ width: 1300, height: 900 });
    grid.forceBreakpoint = 'sm';
    grid.resizeItem('a', { h: 1 });
    expect(grid.layouts).to.have.keys('lg', 'sm');
  });

  it('shows different items by show-at and hidden', async () => {
    const grid = await mountResponsive('a(0,0,6,2 show-at=lg) b(6,0,6,2) c(0,2,12,1)');
    await setWidth(grid, 1010);
    grid.updateItem('c', { hidden: true });
    expect(onScreen(grid, 10)).to.match(/^b\S+$/);
    await setWidth(grid, 1210);
    expectLayout(grid, `${PAIR} c(0,2,12,1)`, 12);
  });

  it('takes one layout by setLayout, and derives it again without', async () => {
    const grid = await mountResponsive(PAIR, '', 800);
    grid.setLayout('sm', entries('a(0,1,2,1) b(0,0,3,1)'));
    await settle();
    expectLayout(grid, 'a(0,1,2,1) b(0,0,3,1)', 6);
    grid.setLayout('sm', null);
    await settle();
    expectLayout(grid, 'a(0,0,6,2) b(0,2,6,2)', 6);
  });

  it('takes its own layouts back without losing undo', async () => {
    const grid = await mountResponsive(PAIR, '', 1010);
    grid.addEventListener('layoutchange', ({ detail }) => (grid.layouts = detail.layouts));
    grid.addEventListener('breakpointchange', ({ detail }) => (grid.layout = detail.layout));
    await drag(itemOf(grid, 'a'), 5, 0);
    await setWidth(grid, 500);
    expect(grid.layouts).to.have.keys('lg', 'md');
    expect(grid.canUndo).to.be.true;
  });

  for (const [mode, said, errors, layout] of [
    ['derive', 0, 0, 'a(0,0,6,2) b(0,2,6,2)'],
    ['warn', 1, 0, 'a(0,0,6,2) b(0,2,6,2)'],
    ['error', 1, 1, 'a(0,0,6,2) b(0,2,6,2)'],
    ['empty', 0, 0, 'a(0,0,6,2) b(0,2,6,2)'],
  ] as const) {
    it(`handles missing-layout="${mode}"`, async () => {
      const grid = await mountResponsive(PAIR, `missing-layout="${mode}"`);
      const log = record(grid, 'layouterror');
      expect(await logged(() => setWidth(grid, 800))).to.have.length(said);
      expect(log).to.have.length(errors);
      expect(textOf(grid.layout)).to.equal(layout);
    });
  }

  it('takes a width of 0 for unknown', async () => {
    const grid = await mountResponsive(PAIR, 'style="display:none"');
    const log = record(grid, 'breakpointchange');
    expect(grid.breakpoint).to.be.null;
    grid.style.display = '';
    await settle();
    grid.style.display = 'none';
    await setWidth(grid, 1010);
    expect(log).to.have.length(1);
    grid.style.display = '';
    // An observer that is made later is called later, and still before the frame is painted.
    const painted = await new Promise((resolve) => {
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        resolve(onScreen(grid, 10));
      });
      observer.observe(itemOf(grid, 'a').parentElement!.parentElement!);
    });
    expect(painted).to.equal('a(0,0,5,2) b(5,0,5,2)');
    expect(log.map(({ breakpoint }) => breakpoint)).to.eql(['lg', 'md']);
  });

  it('settles when only the wider layout causes a scrollbar', async () => {
    const layouts = JSON.stringify({ md: entries('a(0,0,2,20)'), sm: entries('a(0,0,2,2)') });
    const box = await mount(
      `<style>.scroller::-webkit-scrollbar{width:15px}</style>
      <div class="scroller" style="height:400px;overflow-y:scroll">
        <responsive-grid row-height="30" layouts='${layouts}'><grid-item item-id="a"></grid-item></responsive-grid>
      </div>`,
      1000,
    );
    const [scroller, grid] = [box.querySelector('div')!, box.querySelector('responsive-grid')!];
    expect(scroller.clientWidth, 'a classic scrollbar').to.be.below(996);
    scroller.style.overflowY = 'auto';
    await settle();
    const log = record(grid, 'breakpointchange', 'widthchange');
    await frames(20);
    expect(log).to.eql([]);
    expect(onScreen(grid, 6)).to.equal('a(0,0,2,2)');
  });

  it('raises no ResizeObserver error in a sweep of fractional widths', async () => {
    const grid = await mountResponsive(PAIR);
    const errors = record(window, 'error');
    const observer = new ResizeObserver(() => {});
    observer.observe(document.body);
    for (let width = 1210.3; width > 300; width -= 47.7) {
      grid.parentElement!.style.width = `${width}px`;
      await frames(1);
    }
    await settle();
    observer.disconnect();
    expect(errors).to.eql([]);
    expect(grid.breakpoint).to.equal('xxs');
  });

  it('cancels a gesture when the breakpoint changes under it', async () => {
    const grid = await mountResponsive(PAIR);
    const log = record(grid, 'itemdragend', 'layoutchange');
    await (
      await grab(itemOf(grid, 'a'))
    )(6, 0);
    await setWidth(grid, 1010);
    await mouse.up();
    expectLayout(grid, 'a(0,0,5,2) b(5,0,5,2)', 10);
    expect(log.map(({ canceled }) => canceled)).to.eql([true]);
  });
});
