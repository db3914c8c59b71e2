/** Where we differ from react-grid-layout on purpose. Each case shows both sides. */
import assert from 'node:assert/strict';

const cell = (i, x, y, w, h) => ({ i, x, y, w, h });
const lastOf = (name, calls) => calls.findLast((call) => call.startsWith(`${name} `));

const VERSION_1 = {
  'a new child takes back no drag': {
    app: 'Widgets',
    props: { count: 1 },
    async act(app) {
      await app.drag('#w0', 700, 0);
      await app.render({ count: 2 });
    },
    read: (calls) => lastOf('onLayoutChange', calls).split(' ')[1],
    ours: '[0(6,0,2,2)',
    theirs: '[0(0,0,2,2)',
  },
};

const VERSION_2 = {
  'newItem is where the item lands, not where it was let go': {
    props: { ids: 'a', layout: [cell('a', 0, 0, 2, 2)] },
    act: (app) => app.drag('#a', 100, 250),
    read: (calls) => lastOf('onDragStop', calls).split(' ')[3],
    ours: 'a(1,0,2,2)',
    theirs: 'a(1,5,2,2)',
  },
  'an item that was pushed comes back': {
    props: { ids: 'ab', compactType: null, layout: [cell('a', 0, 0, 2, 2), cell('b', 3, 0, 2, 2)] },
    async act(app) {
      await app.hold('#a', 300, 0);
      await app.page.mouse.move(805, 55, { steps: 3 });
      await app.page.mouse.up();
    },
    read: (calls) => lastOf('onLayoutChange', calls),
    ours: 'onLayoutChange [a(7,0,2,2) b(3,0,2,2)]',
    theirs: 'onLayoutChange [a(7,0,2,2) b(3,2,2,2)]',
  },
  'items that are given on top of each other are set apart': {
    props: { ids: 'ab', compactType: null, layout: [cell('a', 0, 0, 2, 2), cell('b', 1, 1, 2, 2)] },
    read: (calls) => lastOf('onLayoutChange', calls),
    ours: 'onLayoutChange [a(0,0,2,2) b(1,2,2,2)]',
    theirs: 'onLayoutChange [a(0,0,2,2) b(1,1,2,2)]',
  },
  'a drop that is refused is not told': {
    app: 'Palette',
    props: { answer: false },
    async act(app) {
      await app.carry(800, 60);
      await app.page.mouse.up();
    },
    read: (calls) => !!lastOf('onDrop', calls),
    ours: false,
    theirs: true,
  },
  'no layout has the preview of a drop': {
    app: 'Palette',
    act: (app) => app.carry(800, 60),
    read: (calls) => calls.some((call) => call.includes('__dropping-elem__')),
    ours: false,
    theirs: true,
  },
};

export async function testDifferences(test, drivers, library) {
  const cases = library.startsWith('1.') ? VERSION_1 : VERSION_2;
  for (const [title, { app = 'Plain', props, act, read, ...expected }] of Object.entries(cases)) {
    const run = async (driver) => {
      await driver.mount(app, props);
      await act?.(driver);
      return read((await driver.look()).calls);
    };
    await test.test(`on purpose: ${title}`, async () => {
      const [ours, theirs] = await Promise.all([run(drivers.ours), run(drivers.theirs)]);
      assert.deepEqual({ ours, theirs }, expected);
    });
  }
}
