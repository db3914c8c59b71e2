import { expect } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  expectLayout,
  itemOf,
  itemsOf,
  logged,
  mount,
  moveOver,
  placeholdersOf,
  settle,
  sleep,
  spoken,
} from '../../support/board.js';
import { centreOf, record } from '../../support/gestures.js';
import { board, boardsIn, carry, drop, mountGroup } from '../../support/group.js';
import { itNeeds, mouse, touch } from '../../support/input.js';
import { press } from '../../support/keys.js';

const CHART = '<template data-type="chart">Chart</template>';

async function mountPalette(content = '') {
  const group = await mountGroup(
    `${CHART}<grid-board droppable row-height="30" style="width:1210px">${content}</grid-board>
    <grid-source type="chart" w="4" h="2" metadata='{"of":"sales"}'>Chart</grid-source>`,
    'storage-key="k"',
  );
  return [boardsIn(group)[0], group.querySelector('grid-source')!] as const;
}

describe('<grid-source>', () => {
  cleanUpAfterEach();

  it('lands under the mouse on an empty board, and is saved only then', async () => {
    const [main, source] = await mountPalette();
    const log = record(main, 'itemdrop', 'itemadd', 'layoutchange');
    await carry(source, main, 505, 45);
    expect(placeholdersOf(main)).to.have.length(1);
    expect([main.layout, localStorage.getItem('k')]).to.eql([[], null]);
    await mouse.up();
    expectLayout(main, 'chart-0(3,0,4,2)');
    expect(main.layout[0]).to.deep.include({ type: 'chart', metadata: { of: 'sales' } });
    expect(log.map(({ type }) => type)).to.eql(['itemdrop', 'itemadd', 'layoutchange']);
    expect(localStorage.getItem('k')).to.contain('chart-0');
  });

  it('undoes and redoes by key on a bin or an entry, when no item is left to focus', async () => {
    const tools = '<grid-source type="t">T</grid-source><grid-trash></grid-trash>';
    const group = await mountGroup(tools + board('main', 'a(0,0,2,2)'));
    const [main] = boardsIn(group);
    itemOf(main, 'a').focus();
    await press('Delete');
    expect(document.activeElement!.localName).to.equal('grid-trash');
    await press('Control+z');
    expectLayout(main, 'a(0,0,2,2)');
    group.querySelector('grid-source')!.focus();
    await press('Control+y');
    expect(main.layout).to.eql([]);
  });

  itNeeds('touch', 'lands under a finger', async () => {
    const [main, source] = await mountPalette();
    const { x, y } = centreOf(source);
    await touch.start(x, y);
    await sleep(400);
    await touch.move(505, 45, 0, 4);
    await touch.end();
    expectLayout(main, 'chart-0(3,0,4,2)');
  });

  it('leaves nothing behind when it enters and leaves, or on Escape', async () => {
    const [main, source] = await mountPalette('a(3,0,4,2)');
    await carry(source, main, 505, 45);
    await mouse.move(600, 700);
    await mouse.up();
    await carry(source, main, 505, 45);
    await press('Escape');
    await mouse.up();
    expectLayout(main, 'a(3,0,4,2)');
    expect([placeholdersOf(main), localStorage.getItem('k')]).to.eql([[], null]);
    expect(source.shadowRoot!.querySelector(':popover-open')).to.be.null;
  });

  it('adds in the first free cell on a click', async () => {
    const [main, source] = await mountPalette('a(0,0,4,2)');
    const { x, y } = centreOf(source);
    await mouse.click(x, y);
    expectLayout(main, 'a(0,0,4,2) chart-0(4,0,4,2)');
  });

  it('is lifted, moved and dropped by keyboard', async () => {
    const [main, source] = await mountPalette();
    source.focus();
    await press('Space Escape Enter Right Right Space');
    await settle();
    expectLayout(main, 'chart-0(2,0,4,2)');
    expect(spoken(main)).to.equal('Chart dropped: column 3, row 1, 4 wide, 2 high.');
    expect(document.activeElement).to.equal(itemOf(main, 'chart-0'));
  });

  it('is sized by itemdragover', async () => {
    const [main, source] = await mountPalette();
    main.addEventListener('itemdragover', (event) => event.resize({ w: 2, h: 1 }));
    await drop(source, main, 505, 25);
    expectLayout(main, 'chart-0(4,0,2,1)');
  });

  it('serves a board with no group by `for`, and says when that names none', async () => {
    const box = await mount(
      `${board('main', CHART, 'id="main" droppable')}<grid-source for="main" type="chart">Chart</grid-source>`,
    );
    const [main, source] = [boardsIn(box)[0], box.querySelector('grid-source')!];
    await drop(source, main, 255, 25);
    source.for = 'nothing';
    const errors = await logged(() => drop(source, main, 55, 25));
    expect(errors).to.eql(['<grid-source> for: "nothing" names no droppable board']);
    expectLayout(main, 'chart-0(2,0,1,1)');
  });
});

describe('a native drag', () => {
  cleanUpAfterEach();

  async function mountDraggable(attributes: string) {
    const box = await mount(`${board('main', CHART, attributes)}<p draggable="true">Drag me</p>`);
    const source = box.querySelector('p')!;
    source.ondragstart = (event) => event.dataTransfer!.setData('text/plain', 'sales');
    return [boardsIn(box)[0], source] as const;
  }

  itNeeds('nativeDrag', 'is sized in itemdragover and received in itemdrop', async () => {
    const [main, source] = await mountDraggable('droppable');
    main.addEventListener('itemdragover', (event) => event.resize({ w: 2, h: 2 }));
    main.addEventListener('itemdrop', ({ detail, dataTransfer }) => {
      const metadata = dataTransfer!.getData('text/plain');
      main.addItem({ ...detail.item, type: 'chart', metadata });
    });
    await carry(source, main, 305, 45);
    await moveOver(main, 306, 46);
    expect(placeholdersOf(main)).to.have.length(1);
    await mouse.up();
    await settle();
    expectLayout(main, 'item-0(2,0,2,2)');
    expect(main.layout[0].metadata).to.equal('sales');
  });

  for (const [name, attributes] of [
    ['refused in itemdragover', 'droppable'],
    ['ignored by a board that is not droppable', ''],
  ]) {
    itNeeds('nativeDrag', `is ${name}`, async () => {
      const [main, source] = await mountDraggable(attributes);
      if (attributes) main.addEventListener('itemdragover', (event) => event.preventDefault());
      await drop(source, main, 305, 45);
      expect([main.layout, placeholdersOf(main)]).to.eql([[], []]);
    });
  }
});

describe('beginDrop', () => {
  cleanUpAfterEach();

  it('lets a script steer a drag from outside', async () => {
    const [main] = await mountPalette('s(0,0,2,2 static)');
    const log = record(main, 'itemdragleave', 'itemdrop');
    main.addEventListener(
      'itemdragover',
      (event) => event.detail.item.x > 8 && event.preventDefault(),
    );
    const refused = main.beginDrop({ type: 'chart' })!;
    expect(refused.move({ x: 1150, y: 25 })).to.be.false;
    expect(main.matches(':state(refused)')).to.be.true;
    refused.cancel();
    const taken = main.beginDrop({ type: 'chart', w: 2, h: 2 })!;
    taken.move({ x: 410, y: 10 }, { x: 0, y: 0 });
    expect([main.matches(':state(refused)'), taken.drop(), taken.drop()]).to.eql([
      false,
      true,
      false,
    ]);
    expectLayout(main, 's(0,0,2,2) chart-0(4,0,2,2)');
    expect(log.map(({ type }) => type)).to.eql(['itemdragleave', 'itemdrop']);
    expect(() => main.beginDrop({ id: 's' })).to.throw('"s" is taken');
  });
});

describe('<grid-trash>', () => {
  cleanUpAfterEach();

  async function mountBin() {
    const group = await mountGroup(
      `${board('main', 'a(0,0,2,2) b(0,2,2,2) c(2,0,2,2)', 'selectable')}<grid-trash></grid-trash>`,
    );
    return [boardsIn(group)[0], group.querySelector('grid-trash')!] as const;
  }

  it('removes what is dropped on it, until that is undone', async () => {
    const [main, bin] = await mountBin();
    const a = itemOf(main, 'a');
    const log = record(main, 'layoutchange');
    await carry(a, bin);
    expect(bin.matches(':state(ready):state(over)')).to.be.true;
    expect(a.matches(':state(discarding)')).to.be.true;
    await mouse.up();
    expectLayout(main, 'b(0,0,2,2) c(2,0,2,2)');
    expect([a.isConnected, log[0].cause, bin.matches(':state(ready)')]).to.eql([
      false,
      'remove',
      false,
    ]);
    main.undo();
    expectLayout(main, 'a(0,0,2,2) b(0,2,2,2) c(2,0,2,2)');
    expect(itemOf(main, 'a')).to.equal(a);
  });

  it('takes a whole selection', async () => {
    const [main, bin] = await mountBin();
    main.selection = ['a', 'c'];
    await drop(itemOf(main, 'c'), bin);
    expectLayout(main, 'b(0,0,2,2)');
  });

  it('removes the focused item on Delete, and moves focus on', async () => {
    const [main] = await mountBin();
    itemOf(main, 'a').focus();
    await press('Delete');
    expect([spoken(main), document.activeElement]).to.eql(['a removed.', itemOf(main, 'b')]);
    await press('Enter ] Enter');
    expectLayout(main, 'c(2,0,2,2)');
    await press('Control+z Control+z');
    expect(itemsOf(main)).to.have.length(3);
  });

  it('removes the item that was focused last when it is clicked', async () => {
    const [main, bin] = await mountBin();
    for (const { x, y } of [itemOf(main, 'c'), bin].map(centreOf)) await mouse.click(x, y);
    expectLayout(main, 'a(0,0,2,2) b(0,2,2,2)');
  });
});
