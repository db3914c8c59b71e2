import { expect, waitUntil } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  drag,
  itemOf,
  items,
  mount,
  moveOver,
  settle,
  textOf,
} from '../../support/board.js';
import { centreOf, expectNear, hold } from '../../support/gestures.js';
import { board, boardsIn, carry, drop, mountGroup } from '../../support/group.js';
import { engine, keyboard, mouse } from '../../support/input.js';

const HOME = board('home', 'a(0,0,2,2)');
const OVER = 'position:absolute;left:0;top:0';
const layoutsOf = (group: Element) => boardsIn(group).map(({ layout }) => textOf(layout));

async function pressOn(element: HTMLElement, ...keys: string[]) {
  element.focus();
  for (const key of keys) await keyboard.press(key);
  await settle();
}

describe('a board that cannot be seen', () => {
  cleanUpAfterEach();

  const tab = (style: string, attributes = '') =>
    `<div ${attributes} style="${style}">${board('unseen', '', 'droppable')}</div>`;
  const UNSEEN = {
    'in a hidden tab': tab(`${OVER};visibility:hidden`),
    'in a transparent tab': tab(`${OVER};opacity:0;pointer-events:none`),
    'in an inert tab': tab(OVER, 'inert'),
    'behind the first': tab(`${OVER};z-index:-1`),
    'in a closed panel': tab(`${OVER};height:0;overflow:hidden`),
    'in a drawer off the screen': tab('position:fixed;left:100%;top:0'),
    'in a tab that is not displayed': tab('display:none'),
  };
  for (const [name, unseen] of Object.entries(UNSEEN)) {
    it(`takes nothing, by pointer or keys: ${name}`, async () => {
      const group = await mountGroup(HOME + unseen + board('seen'));
      const a = itemOf(boardsIn(group)[0], 'a');
      await drag(a, 3, 0, 2);
      expect(layoutsOf(group)).to.eql(['a(3,0,2,2)', '', '']);
      await pressOn(a, 'Space', ']', 'Space');
      expect(layoutsOf(group)).to.eql(['', '', 'a(0,0,2,2)']);
    });
  }

  it('is not beyond an edge', async () => {
    const group = await mountGroup(board('home', 'a(4,0,2,2)') + tab('visibility:hidden'));
    await pressOn(itemOf(boardsIn(group)[0], 'a'), 'Space', 'ArrowRight', 'Space');
    expect(layoutsOf(group)).to.eql(['a(4,0,2,2)', '']);
  });

  it('takes nothing from a palette, which may itself cover the other board', async () => {
    const group = await mountGroup(`${tab('visibility:hidden')}${board('seen', '', 'droppable')}
      <div style="position:fixed;inset:0;background:#0004"><grid-source type="note">Note</grid-source></div>`);
    await pressOn(group.querySelector('grid-source')!, 'Space', 'Space');
    expect(boardsIn(group).map(({ layout }) => layout.length)).to.eql([0, 1]);
  });

  it('is not one that is only scrolled away', async () => {
    const group = await mountGroup(
      `${HOME}<div style="height:2000px;width:100%"></div>${board('below')}`,
    );
    await pressOn(itemOf(boardsIn(group)[0], 'a'), 'Space', ']', 'Space');
    expect(layoutsOf(group)).to.eql(['', 'a(0,0,2,2)']);
  });

  it('takes an item once it is shown in mid-drag', async () => {
    const group = await mountGroup(HOME + tab('display:none'));
    const [home, other] = boardsIn(group);
    await hold(itemOf(home, 'a'), 20, 0);
    other.parentElement!.style.display = 'block';
    await settle();
    await moveOver(other, 105, 45);
    await mouse.up();
    expect(layoutsOf(group)).to.eql(['', 'a(0,0,2,2)']);
  });
});

describe('a drop', () => {
  cleanUpAfterEach();

  const DRAWER = `<div style="position:fixed;left:300px;top:0;z-index:1">${board('drawer')}</div>`;

  it('goes to the board on top, wherever that is in the page', async () => {
    const group = await mountGroup(`<div style="width:0;overflow:hidden">${DRAWER}</div>${HOME}`);
    const [drawer, home] = boardsIn(group);
    await drop(itemOf(home, 'a'), drawer, 105, 45);
    expect(layoutsOf(group)).to.eql(['a(0,0,2,2)', '']);
  });

  it('goes to the board on top from inside a shadow root', async () => {
    const box = await mount('<grid-group><div></div><div></div></grid-group>');
    const [drawer, home] = [DRAWER, HOME].map((markup, index) => {
      const root = box.querySelectorAll('div')[index].attachShadow({ mode: 'open' });
      root.innerHTML = items(markup);
      return root.querySelector('grid-board')!;
    });
    await settle();
    await drop(itemOf(home, 'a'), drawer, 105, 45);
    expect([drawer, home].map(({ layout }) => textOf(layout))).to.eql(['a(0,0,2,2)', '']);
  });

  it('goes to no board or bin behind a panel', async () => {
    const group =
      await mountGroup(`${HOME}${board('other')}<grid-trash style="margin-left:700px"></grid-trash>
      <aside style="position:fixed;inset:0 0 0 640px"></aside>`);
    const [home, other] = boardsIn(group);
    for (const target of [other, group.querySelector('grid-trash')!]) {
      await drop(itemOf(home, 'a'), target);
      expect(layoutsOf(group)).to.eql(['a(0,0,2,2)', '']);
    }
  });
});

describe('an item on its way out of a scroller', () => {
  cleanUpAfterEach();

  const LIST =
    '<div class="list" style="height:25px;width:60px;overflow:auto"><p style="height:400px"></p></div>';
  const inScroller = (style = '', attributes = '') =>
    `<div style="height:200px;overflow:auto;${style}">${board('home', `<grid-item item-id="a" x="0" y="0" w="2" h="2">${LIST}</grid-item> b(4,0,2,20)`, attributes)}</div>`;

  for (const [name, scroller] of Object.entries({
    plain: inScroller(),
    scaled: inScroller('scale:0.8'),
    zoomed: inScroller('zoom:0.8'),
    'right to left': inScroller('direction:rtl'),
    'with no transforms': inScroller('', 'positioning="absolute"'),
  })) {
    it(`stays visible under the pointer, with its state: ${name}`, async () => {
      const group = await mountGroup(
        `${scroller}<div style="position:relative;z-index:9">${board('other')}</div>`,
      );
      const [home, other] = boardsIn(group);
      const a = itemOf(home, 'a');
      const list = a.querySelector('.list')!;
      list.scrollTop = 100;
      const { width, height } = a.getBoundingClientRect();
      await carry(a, other);
      const point = centreOf(other);
      expect(a.contains(document.elementFromPoint(point.x, point.y))).to.be.true;
      expectNear(a.getBoundingClientRect(), { width, height });
      // WebKit divides client rectangles by the zoom.
      if (name !== 'zoomed' || engine !== 'webkit') expectNear(centreOf(a), point, 2);
      await mouse.up();
      await settle();
      expect([a.parentElement, list.scrollTop]).to.eql([other, 100]);
    });
  }

  it('lets the wheel scroll what is under it, and returns on Escape', async () => {
    const group = await mountGroup(inScroller() + board('other'));
    const [home] = boardsIn(group);
    const a = itemOf(home, 'a');
    await carry(a, home, 300, 100);
    await mouse.wheel(0, 120);
    await waitUntil(() => home.parentElement!.scrollTop > 0);
    expectNear(centreOf(a), { x: 300, y: 100 });
    await keyboard.press('Escape');
    expectNear(centreOf(a), { x: 105, y: 45 - home.parentElement!.scrollTop });
  });
});
