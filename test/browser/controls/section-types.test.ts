import { expect, waitUntil } from '@open-wc/testing';
import { html } from 'lit';
import { cleanUpAfterEach, mountBoard, settle, tabStopOf } from '../../support/board.js';
import { panel, row } from '../../support/grafana.js';
import { clickSection, expectShown, outlineOf, sectionOf } from '../../support/sections.js';

const DASHBOARD = {
  schemaVersion: 39,
  panels: [
    { ...row(1, 0, [panel(2, 0, 30), panel(3, 12, 30)]), title: '<b>Disks</b>' },
    row(4, 1),
    panel(5, 0, 2),
  ],
};

const nameOf = (board, id) => tabStopOf(sectionOf(board, id))!.getAttribute('aria-label');

describe('a registry type with section: true', () => {
  cleanUpAfterEach();

  it("shows Grafana's rows, and with lazy makes a collapsed one's content when it opens", async () => {
    const made: string[] = [];
    const board = await mountBoard('', 'cols="24" lazy');
    board.registry = { row: { section: true }, graph: { render: ({ id }) => made.push(id) } };
    board.importLayout(DASHBOARD);
    await waitUntil(() => made.length);
    await settle();
    expectShown(board, '1(0,0,24,1) 4(0,1,24,1) 5(0,2,12,4)');
    expect([nameOf(board, '1'), made]).to.eql(['<b>Disks</b>', ['5']]);
    await clickSection(board, '1');
    await waitUntil(() => made.length === 3);
    expectShown(board, '1(0,0,24,1) 2(0,1,12,4) 3(12,1,12,4) 4(0,5,24,1) 5(0,6,12,4)');
  });

  it('is named by its content, its title or its label, and is added as any entry is', async () => {
    const board = await mountBoard('a(0,0,2,2) b(0,2,2,2)');
    board.registry = {
      own: { section: true, render: ({ id }) => html`<b>Own</b> ${id}` },
      plain: { section: true, label: 'Untitled' },
    };
    board.addItem({ id: 'A', type: 'own', x: 0, y: 0 });
    board.addItem({ id: 'B', type: 'plain', x: 0, y: 3 });
    await settle();
    expect(outlineOf(board)).to.equal('A: a | B: b');
    expect([nameOf(board, 'A'), nameOf(board, 'B')]).to.eql(['Own A', 'Untitled']);
    board.updateItem('B', { title: 'Costs' });
    await settle();
    expect(nameOf(board, 'B')).to.equal('Costs');
  });

  it("leaves an app's own section and collapsed fields alone", async () => {
    const board = await mountBoard('<grid-section item-id="A" y="0">A</grid-section>');
    const own = { id: 'a', type: 'note', x: 0, y: 1, w: 2, h: 1, section: true, collapsed: true };
    board.registry = { note: { render: () => 'Note' } };
    board.layout = [own, { id: 'b', type: 'note', x: 0, y: 2, w: 2, h: 1, section: 'B' }];
    await settle();
    expectShown(board, 'A(0,0,12,1) a(0,1,2,1) b(0,2,2,1)');
    sectionOf(board, 'A').toggle();
    expect(board.layout[0]).to.eql(own);
  });
});
