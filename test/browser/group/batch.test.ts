import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, expectLayout, settle } from '../../support/board.js';
import { record } from '../../support/gestures.js';
import { board, boardsIn, mountGroup } from '../../support/group.js';

const LEFT = 'a(0,0,2,2 min-w=2) b(2,0,2,2)';
const RIGHT = 'c(0,0,2,2)';

async function mountTwo() {
  const group = await mountGroup(board('left', LEFT) + board('right', RIGHT), 'storage-key="all"');
  group.registry = { note: { w: 2, h: 1, render: () => 'Note' } };
  const [left, right] = boardsIn(group);
  const edits = () => {
    left.addItem({ type: 'note' });
    right.addItem({ type: 'note' });
    left.removeItem('b');
    group.moveItem('a', { to: 'right', x: 4, y: 0 });
    right.resizeItem('a', { w: 1, h: 3 });
    group.moveItem('note-0', { to: 'right', x: 2, y: 1 });
  };
  const expectStart = () => {
    expectLayout(left, 'a(0,0,2,2) b(2,0,2,2)');
    expectLayout(right, RIGHT);
  };
  return { group, left, right, edits, expectStart };
}

describe('batch in a group', () => {
  cleanUpAfterEach();

  for (const caller of ['group', 'left'])
    it(`makes one edit of several boards, when called on ${caller}`, async () => {
      const page = await mountTwo();
      const { group, left, right } = page;
      const log = record(group, 'beforelayoutchange', 'layoutchange');
      const [removed, added] = [record(left, 'itemremove'), record(right, 'itemadd')];
      page[caller].batch(page.edits);
      const edited = 'c(0,0,2,2) note-1(2,0,2,1) note-0(2,1,2,1) a(4,0,2,3)';
      expectLayout(left, '');
      expectLayout(right, edited);
      expect(log.map(({ names }) => `${names}`)).to.eql(['left,right', 'left,right']);
      expect(removed.map(({ item, to }) => `${item.id}>${to}`)).to.eql(['a>right', 'b>null']);
      expect(added.map(({ from }) => from)).to.eql([null, 'left', null]);
      expect(JSON.parse(localStorage.getItem('all')!).boards).to.eql(group.exportLayout().boards);
      group.undo();
      page.expectStart();
      expect(group.canUndo).to.equal(false);
      group.redo();
      expectLayout(right, edited);
    });

  it('brings every element back after a throw or a refusal', async () => {
    const { group, right, edits, expectStart } = await mountTwo();
    const failing = () => {
      edits();
      group.moveItem('c', { to: 'nowhere' });
    };
    expect(() => group.batch(failing)).to.throw('no board "nowhere"');
    expectStart();
    right.addEventListener('beforelayoutchange', (event) => event.preventDefault());
    expect(group.batch(edits)).to.equal(false);
    await settle();
    expectStart();
    expect([localStorage.getItem('all'), group.canUndo]).to.eql([null, false]);
  });

  it('takes an item there and back, and edits after a reset', async () => {
    const { group, left, right } = await mountTwo();
    group.moveItem('c', { to: 'left' });
    group.batch(() => {
      group.reset();
      group.moveItem('a', { to: 'right' });
      group.moveItem('a', { to: 'left', x: 4, y: 0 });
      right.resizeItem('c', { w: 3 });
    });
    expectLayout(left, 'b(2,0,2,2) a(4,0,2,2)');
    expectLayout(right, 'c(0,0,3,2)');
    group.undo();
    expectLayout(left, 'a(0,0,2,2) b(2,0,2,2) c(4,0,2,2)');
  });
});
