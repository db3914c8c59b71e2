import { expect, fixture } from '@open-wc/testing';
import { trackDrag, type TrackDragOptions } from '../../../src/boxes.js';
import { dragBy, expectNear, hold } from '../../support/gestures.js';
import { mouse, resetInput } from '../../support/input.js';

const SCENE = `<div style="position:absolute;left:100px;top:100px;padding:50px">
  <div style="position:relative;border:5px solid;width:300px;height:300px;overflow:auto">
    <div id="knob" style="margin:20px 20px 900px;width:40px;height:40px"></div></div></div>`;

async function scene(options: TrackDragOptions = {}, markup = SCENE) {
  const root = await fixture(markup);
  const knob = root.querySelector('#knob')!;
  const log: object[] = [];
  options.onStart ??= (data) => log.push(data);
  options.onDrag = options.onEnd = (data) => log.push(data);
  return { root, knob, log, stop: trackDrag(knob, options) };
}

describe('trackDrag', () => {
  afterEach(resetInput);

  it('reports the pointer in the offset parent, and styles nothing', async () => {
    const { root, knob, log } = await scene();
    const markup = root.outerHTML;
    await dragBy(knob, 30, 10);
    expect(log).to.eql([
      { x: 40, y: 40, deltaX: 0, deltaY: 0, lastX: 40, lastY: 40 },
      { x: 70, y: 50, deltaX: 30, deltaY: 10, lastX: 40, lastY: 40 },
      { x: 70, y: 50, deltaX: 0, deltaY: 0, lastX: 70, lastY: 50, canceled: false },
    ]);
    expect(root.outerHTML).to.equal(markup);
  });

  it('counts scrolling, and takes another offsetParent at the next press', async () => {
    const options: TrackDragOptions = {};
    const { root, knob, log } = await scene(options);
    knob.parentElement!.scrollTop = 15;
    await dragBy(knob, 10, 0);
    options.offsetParent = root;
    await dragBy(knob, 10, 0);
    expect(log[0]).to.include({ x: 40, y: 40 });
    expect(log[3]).to.include({ x: 95, y: 80 });
  });

  it('reports user units in SVG', async () => {
    const { knob, log } = await scene(
      {},
      `<svg width="400" height="400" viewBox="0 0 100 100"><g transform="translate(10 0)">
        <circle id="knob" cx="20" cy="30" r="5"/></g></svg>`,
    );
    await dragBy(knob, 40, 80);
    expectNear(log[1], { x: 30, y: 50, deltaX: 10, deltaY: 20 }, 0.2);
  });

  it('snaps, and is silent between steps', async () => {
    const { knob, log } = await scene({ snap: [25, 10] });
    const moveBy = await hold(knob, 8, 2);
    await moveBy(30, 18);
    expect(log).to.have.length(2);
    expect(log[1]).to.include({ deltaX: 25, deltaY: 20 });
  });

  for (const options of [
    { onStart: () => false },
    { disabled: true },
    { dragHandle: 'h2' },
    { dragCancel: '#knob' },
    { dragThreshold: 50 },
  ]) {
    it(`can be held back by ${Object.keys(options)}`, async () => {
      const { knob, log } = await scene(options);
      await dragBy(knob, 30, 0);
      expect(log).to.eql([]);
    });
  }

  it('cancels the drag when stopped, and tracks no more', async () => {
    const { knob, log, stop } = await scene();
    await hold(knob, 30, 0);
    stop();
    await mouse.up();
    await dragBy(knob, 30, 0);
    expect(log).to.have.length(3);
    expect(log[2]).to.include({ canceled: true });
  });

  it('names a bad argument', () => {
    expect(() => trackDrag(document.body, { dragHandle: '..' })).to.throw(TypeError, 'dragHandle');
    expect(() => trackDrag(document.body, { snap: -1 })).to.throw(TypeError, 'snap');
    expect(() => trackDrag(null as never)).to.throw(TypeError, 'element');
  });
});
