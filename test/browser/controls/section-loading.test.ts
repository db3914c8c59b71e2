import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, logged, mountBoard, settle } from '../../support/board.js';

// This file must not import the controls before its test does.
describe('sections whose element is loaded late', () => {
  cleanUpAfterEach();

  it('warn until then, and work afterwards', async () => {
    let marked;
    const typed = await mountBoard('');
    const warnings = await logged(async () => {
      marked = await mountBoard(
        '<grid-section item-id="A" y="0" collapsed>A</grid-section> a(0,1,2,2)',
      );
      typed.registry = { row: { section: true }, note: { render: () => 'Note' } };
      typed.layout = [
        { id: 'A', type: 'row', x: 0, y: 0, w: 12, h: 1, collapsed: true },
        { id: 'a', type: 'note', x: 0, y: 1, w: 2, h: 2 },
      ];
    });
    expect(warnings).to.have.length(2);
    for (const warning of warnings) expect(warning).to.contain("import 'grid-board/controls'");
    const { expectShown } = await import('../../support/sections.js');
    await settle();
    for (const board of [marked, typed]) expectShown(board, 'A(0,0,12,1)');
    expect(typed.querySelectorAll('grid-section')).to.have.length(1);
  });
});
