import { expect, fixture } from '@open-wc/testing';
import { ancestorsOf, deepActiveElement } from '../../../src/dom/composed-tree.js';
import { measureSpace } from '../../../src/dom/space.js';
import { centreOf, expectNear } from '../../support/gestures.js';
import { mouse } from '../../support/input.js';

const BOX = `<div id="box" style="position:relative;width:200px;height:100px">
  <div id="mark" style="position:absolute;left:148px;top:28px;width:4px;height:4px"></div></div>`;

const scene = (outer: string, inner = '') =>
  fixture<HTMLElement>(
    `<div style="padding:200px"><div style="width:200px;${outer}"><div style="${inner}">${BOX}</div></div></div>`,
  );

function expectMark(root: ParentNode, space = measureSpace(root.querySelector('#box')!)) {
  expectNear(space(centreOf(root.querySelector('#mark')!)), { x: 150, y: 30 }, 1.5);
}

describe('measureSpace', () => {
  for (const [outer, inner] of [
    ['', ''],
    ['transform:scale(0.5)', ''],
    ['transform:rotate(20deg)', ''],
    ['transform:rotate(200deg) skewX(15deg)', 'transform:scale(1.5,0.75)'],
    ['scale:-1 1', ''],
    ['scale:150% 75%;rotate:0.3turn;transform:skewY(10deg);translate:30px', ''],
    ['', 'display:contents;scale:2'],
    ['', 'display:inline;rotate:40deg'],
  ]) {
    it(`finds a point under "${outer}" and "${inner}"`, async () => {
      expectMark(await scene(outer, inner));
    });
  }

  // Engines disagree on rectangles under zoom, so only the pointer can say where something is.
  for (const [outer, at] of [
    ['zoom:2', { x: 400, y: 160 }],
    ['zoom:2;transform-origin:0 0;scale:0.5', { x: 250, y: 130 }],
  ] as const) {
    it(`finds the pointer under "${outer}"`, async () => {
      const root = await fixture(
        `<div style="position:fixed;left:100px;top:100px"><div style="${outer}">${BOX}</div></div>`,
      );
      await mouse.move(at.x, at.y);
      expect(root.querySelector('#mark')!.matches(':hover')).to.equal(true);
      expectNear(measureSpace(root.querySelector('#box')!)(at), { x: 150, y: 30 });
    });
  }

  it('stays right when a rotated element grows and its ancestor scrolls', async () => {
    const root = await scene('overflow:auto;height:150px', 'rotate:110deg');
    const space = measureSpace(root.querySelector('#box')!);
    root.querySelector<HTMLElement>('#box')!.style.height = '500px';
    root.firstElementChild!.scrollTop = 60;
    expect(root.firstElementChild!.scrollTop).to.equal(60);
    expectMark(root, space);
  });

  it('sees a transform around a slot', async () => {
    const host = await fixture(`<div>${BOX}</div>`);
    host.attachShadow({ mode: 'open' }).innerHTML = '<div style="scale:0.5"><slot></slot></div>';
    expectMark(host);
  });

  it('ignores transforms that a modal dialog escapes', async () => {
    const root = await fixture(`<div style="scale:0.5"><dialog>${BOX}</dialog></div>`);
    root.querySelector('dialog')!.showModal();
    expectMark(root);
  });

  it('follows the viewBox around a foreignObject', async () => {
    expectMark(
      await fixture(`<svg width="600" height="300" viewBox="0 0 300 150">
        <foreignObject width="300" height="150">${BOX}</foreignObject></svg>`),
    );
  });
});

describe('the composed tree', () => {
  it('is walked through slots and hosts, and into shadow roots for focus', async () => {
    const host = await fixture('<section><a href="/elsewhere"><b></b></a></section>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<p><slot></slot><input></p>';
    const names = ancestorsOf(host.querySelector('b')!).map((each) => each.localName);
    expect(names).to.eql(['a', 'slot', 'p', 'section', 'div', 'body', 'html']);
    host.shadowRoot!.querySelector('input')!.focus();
    expect(deepActiveElement(document)!.localName).to.equal('input');
  });
});
