import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import {
  cleanUpAfterEach,
  drag,
  expectLayout,
  grab,
  handleOf,
  itemOf,
  itemsOf,
  mount,
  mountBoard,
  placeholdersOf,
  rectIn,
  settle,
} from '../../support/board.js';
import { board as boardMarkup, boardsIn, carry, mountGroup } from '../../support/group.js';
import { emulate, itNeeds, mouse } from '../../support/input.js';
import { press } from '../../support/keys.js';

describe('a strict page', () => {
  cleanUpAfterEach();

  it('keeps the geometry under a CSS reset', async () => {
    const reset = '*,::before,::after{box-sizing:content-box;margin:3px;padding:0;border:0 solid}';
    const board = await mountBoard('a(0,0,2,2) b(2,0,2,2)');
    await mount(
      `<style>${reset} grid-board,div,body,html{margin:0} grid-item{padding:8px}</style>`,
    );
    await drag(handleOf(itemOf(board, 'b')), 1, 1);
    expectLayout(board, 'a(0,0,2,2) b(2,0,3,3)');
  });

  itNeeds('emulate', 'shows handles and the placeholder in forced colours', async () => {
    await emulate({ forcedColors: 'active' });
    try {
      const board = await mountBoard('a(0,0,2,2) b(6,0,2,2)');
      await (
        await grab(itemOf(board, 'a'))
      )(1, 0);
      const grip = handleOf(itemOf(board, 'b')).querySelector('i')!;
      for (const part of [grip, placeholdersOf(board)[0]]) {
        const { opacity, borderBottomWidth, borderBottomColor } = getComputedStyle(part);
        expect([opacity, borderBottomWidth, borderBottomColor]).to.eql([
          '1',
          '2px',
          'rgb(0, 0, 0)',
        ]);
      }
    } finally {
      await emulate({ forcedColors: null });
    }
  });

  itNeeds('emulate', 'animates nothing with reduced motion', async () => {
    const board = await mountBoard('a(0,0,2,2)', 'style="--grid-duration:5s"');
    await emulate({ reducedMotion: 'reduce' });
    board.moveItem('a', { x: 4 });
    const animations = itemOf(board, 'a').getAnimations();
    await emulate({ reducedMotion: null });
    expect(animations).to.eql([]);
  });

  itNeeds('emulate', 'fits the paper with no script, and prints no handle', async () => {
    const board = await mountBoard('a(0,0,6,2) b(6,0,6,4) c(0,2,3,1)', '', 1610);
    await emulate({ media: 'print' });
    // Read before any observer can run, as in printing.
    board.parentElement!.style.width = '730px';
    const rects = itemsOf(board).map((item) => Object.values(rectIn(board, item)));
    const { breakInside } = getComputedStyle(itemOf(board, 'a'));
    const handles = handleOf(itemOf(board, 'a')).getClientRects().length;
    await emulate({ media: null });
    expect(rects).to.eql([
      [10, 10, 350, 70],
      [370, 10, 350, 150],
      [10, 90, 170, 30],
    ]);
    expect([breakInside, handles]).to.eql(['avoid', 0]);
  });

  it('has no axe violation, at rest or in a gesture', async () => {
    const group = await mountGroup(
      `${boardMarkup('left', '<grid-item item-id="a" w="2" h="2"><button>Go</button></grid-item>', 'droppable handles="all" selectable')}
      ${boardMarkup('right')}<grid-source type="chart">Chart</grid-source><grid-trash></grid-trash>`,
    );
    const [left, right] = boardsIn(group);
    const audit = async () => {
      const { violations, passes } = await (window as any).axe.run(group);
      expect(passes).to.not.be.empty;
      expect(violations.map(({ id, nodes }: any) => `${id}: ${nodes[0].html}`)).to.eql([]);
    };
    await audit();
    itemOf(left, 'a').focus();
    await press('Enter Right');
    await audit();
    await press('Escape');
    for (const element of [itemOf(left, 'a'), group.querySelector('grid-source')!]) {
      await carry(element, right);
      await audit();
      await mouse.up();
    }
  });
});

// A policy cannot be taken back, so this comes last.
describe('a content security policy', () => {
  cleanUpAfterEach();

  it("is not violated with style-src 'self' and Trusted Types", async () => {
    const template = document.createElement('template');
    template.innerHTML = `<grid-group><template data-type="note">Note</template>
      <grid-board row-height="30" droppable show-grid handles="all">
        <grid-item item-id="a" w="2" h="2"></grid-item><grid-item item-id="b" x="0" y="2" w="2" h="2"></grid-item>
      </grid-board><grid-source type="note">Note</grid-source><grid-trash></grid-trash></grid-group>`;
    const box = await mount('');
    const violations: string[] = [];
    addEventListener('securitypolicyviolation', (event) =>
      violations.push(event.effectiveDirective),
    );
    document.head.append(
      Object.assign(document.createElement('meta'), {
        httpEquiv: 'Content-Security-Policy',
        content: "style-src 'self'; require-trusted-types-for 'script'",
      }),
    );
    box.append(template.content);
    await settle();
    const [board] = boardsIn(box);
    await drag(itemOf(board, 'b'), 0, -2);
    await drag(handleOf(itemOf(board, 'b')), 1, 0);
    await carry(box.querySelector('grid-source')!, board, 555, 25);
    await mouse.up();
    itemOf(board, 'b').focus();
    await press('Tab Enter Right Enter');
    await settle();
    expectLayout(board, 'b(0,0,3,2) a(0,2,2,2) note-0(6,0,1,1)');
    expect(violations).to.eql([]);

    box.setAttribute('style', 'color:red');
    await settle();
    expect(violations, 'the policy is in force').to.have.length(1);
  });
});
