import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { cleanUpAfterEach, expectLayout, itemOf, mount, mountBoard } from '../../support/board.js';
import { settle } from '../../support/board.js';
import { centreOf, dragBy, expectNear } from '../../support/gestures.js';
import { emulate, itNeeds, mouse, touch } from '../../support/input.js';
import { press } from '../../support/keys.js';
import { actionOf, actionsOf, click, expectFocus, menuOf } from '../../support/menu.js';
import { openMenu, partOf, pick, withMenus } from '../../support/menu.js';

const boxOf = (menu: Element, part: string) => partOf(menu, part).getBoundingClientRect();

describe('the popover of <grid-menu>', () => {
  cleanUpAfterEach();

  it('has content only while it is open, and closes by its button, a click elsewhere and Tab', async () => {
    const board = await mountBoard(withMenus('a(4,0,2,2) b(8,0,2,2)'));
    const menu = menuOf(board, 'a');
    const closers = [
      () => click(partOf(menu, 'button')),
      () => mouse.click(1000, 700),
      () => press('End Tab'),
      () => mouse.move(1000, 700).then(() => mouse.wheel(0, 50)),
      () => (itemOf(board, 'a').hidden = true),
    ];
    for (const close of closers) {
      expect(actionsOf(menu)).to.have.length(0);
      await openMenu(board, 'a');
      expect(partOf(menu, 'button').ariaExpanded).to.equal('true');
      await close();
      await settle();
      expect(menu.open || menu.matches(':state(open)'), `${close}`).to.be.false;
      expect(partOf(menu, 'popover').matches(':popover-open')).to.be.false;
    }
  });

  it('stays open, in place and focused, while the page follows the item', async () => {
    const board = await mountBoard(withMenus('a(4,0,4,2) b(0,2,12,30) c(0,32,12,30)'));
    const menu = await openMenu(board, 'a');
    const { left, top } = boxOf(menu, 'popover');
    const { x, y } = centreOf(actionOf(menu, 'Move down'));
    for (const row of [30, 60]) {
      await mouse.click(x, y);
      expect(itemOf(board, 'a').cell!.y).to.equal(row);
    }
    // Tab has the items take their new order at once, which gives this one another slot.
    await press('Tab');
    expectFocus(actionOf(menu, 'Wider'));
    expectNear(boxOf(menu, 'popover'), { left, top });
    const item = itemOf(board, 'a').getBoundingClientRect();
    expect(item.top).to.be.within(0, innerHeight - item.height);
  });

  it('works by keys alone', async () => {
    const board = await mountBoard(withMenus('a(4,0,2,2)', '', '<a href="#help">Help</a>'));
    const menu = menuOf(board, 'a');
    itemOf(board, 'a').focus();
    await press('Tab Enter');
    for (const [keys, text] of [
      ['Left', 'Move left'],
      ['Right Down', 'Narrower'],
      ['Down Down Down', 'Remove'],
      ['Down Up Up Up', 'Maximize'],
      ['Home Down', 'Wider'],
    ]) {
      await press(keys);
      expectFocus(actionOf(menu, text));
    }
    await press('Space Enter Escape');
    expectLayout(board, 'a(4,0,4,2)');
    expectFocus(partOf(menu, 'button'));
    expect(menu.open).to.be.false;
  });

  it("closes after the page's own action, unless that asks it not to", async () => {
    const own = '<button data-keep-open>Zoom</button><button>Rename</button>';
    const board = await mountBoard(withMenus('a(4,0,2,2)', 'actions=""', own));
    const [zoom, rename] = board.querySelectorAll('button');
    const dialog = board.parentElement!.appendChild(document.createElement('dialog'));
    rename.addEventListener('click', () => dialog.showModal());
    expect(rename.checkVisibility()).to.be.false;
    const menu = await openMenu(board, 'a');
    expectFocus(zoom);
    await click(zoom);
    expect(menu.open).to.be.true;
    await click(rename);
    expect([menu.open, dialog.open]).to.deep.equal([false, true]);
    dialog.close();
    expectFocus(partOf(menu, 'button'));
  });

  it('starts no drag, from its button or its popover', async () => {
    const board = await mountBoard(withMenus('a(4,0,2,2)'));
    await dragBy(partOf(menuOf(board, 'a'), 'button'), 200, 0);
    await dragBy(partOf(await openMenu(board, 'a'), 'separator'), 200, 0);
    expectLayout(board, 'a(4,0,2,2)');
  });

  it('opens whole in the window: from a corner, a clipping item, a zoomed page and right to left', async () => {
    const box = await mount(`<style>grid-item { overflow: hidden }</style>
      <grid-board row-height="30" compact="none">${withMenus('a(0,0,1,2) b(6,20,1,2)')}</grid-board>
      <grid-board row-height="30" dir="rtl" style="position:absolute;top:0;left:400px;width:500px;zoom:1.25">${withMenus('c(6,0,2,2)')}</grid-board>`);
    const [a, b, c] = box.querySelectorAll('grid-menu');
    a.show();
    expectNear(boxOf(a, 'popover'), { left: 8, top: boxOf(a, 'button').bottom });
    b.show();
    const { right, top } = boxOf(b, 'button');
    expectNear(boxOf(b, 'popover'), { right, bottom: top }, 1.5);
    c.show();
    const { left, bottom } = boxOf(c, 'button');
    expectNear(boxOf(c, 'popover'), { left, top: bottom }, 1.5);
    expect(boxOf(c, 'move-left').left).to.be.below(boxOf(c, 'move-right').left);
    expect([a.open, b.open, c.open]).to.deep.equal([false, false, true]);
  });

  it('scrolls if it is taller than the window, and leaves its button clear', async () => {
    const board = await mountBoard(withMenus('a(4,0,2,2)', '', '<button>More</button>'.repeat(30)));
    const menu = await openMenu(board, 'a');
    expectNear(
      boxOf(menu, 'popover'),
      { left: boxOf(menu, 'button').right, top: 8, bottom: innerHeight - 8 },
      1.5,
    );
    await press('End');
    expect(boxOf(menu, 'remove').bottom).to.be.below(innerHeight);
  });

  itNeeds('touch', 'works by taps, on targets of 44 px', async () => {
    const board = await mountBoard(withMenus('a(4,0,2,2)'));
    const menu = menuOf(board, 'a');
    for (const part of ['button', 'move-right', 'taller']) {
      const { x, y } = centreOf(partOf(menu, part));
      await touch.start(x, y);
      await touch.end();
      await settle();
    }
    expectLayout(board, 'a(5,0,2,3)');
    for (const target of [partOf(menu, 'button'), ...actionsOf(menu)]) {
      expect(Math.min(target.offsetWidth, target.offsetHeight)).to.be.at.least(44);
    }
  });

  for (const [name, theme] of Object.entries({
    light: 'color:#111;background:#fff',
    dark: 'color:#eee;background:#111',
    themed: 'color:#ffe;background:#111;--grid-item-background:#403',
  })) {
    it(`has the item's colours and no axe violation: ${name}`, async () => {
      const box = await mount(`<div style="${theme}"><grid-board row-height="30">
        <grid-item item-id="a" x="4" w="4" h="2"><header style="color:#888">
          <grid-menu><button>Export</button></grid-menu>
        </header></grid-item>b(0,0,2,2)</grid-board></div>`);
      const violations = async () =>
        (await (window as any).axe.run(box)).violations.map(({ id }) => id);
      const menu = await openMenu(box, 'a');
      const item = getComputedStyle(box.querySelector('grid-item')!);
      const popover = getComputedStyle(partOf(menu, 'popover'));
      expect(popover.color).to.equal(item.color);
      expect(popover.backgroundImage).to.contain(item.backgroundColor);
      expect(await violations()).to.deep.equal([]);
      await pick(menu, 'Maximize');
      expect(await violations()).to.deep.equal([]);
    });
  }

  itNeeds('emulate', 'keeps a frame, and shows what is disabled, in forced colours', async () => {
    const menu = await openMenu(await mountBoard(withMenus('a(0,0,2,2)')), 'a');
    try {
      await emulate({ forcedColors: 'active' });
      expect(getComputedStyle(partOf(menu, 'popover')).borderTopWidth).to.equal('1px');
      const colourOf = (part: string) => getComputedStyle(partOf(menu, part)).color;
      expect(colourOf('move-left')).not.to.equal(colourOf('move-right'));
    } finally {
      await emulate({ forcedColors: null });
    }
  });
});
