import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, drag, expectLayout, itemOf, mountBoard } from '../../support/board.js';

describe('an item that is dropped exactly on its cell', () => {
  cleanUpAfterEach();

  it('is left with no animation', async () => {
    const board = await mountBoard('a(0,0,2,2)', 'style="--grid-duration:200ms"');
    await drag(itemOf(board, 'a'), 3, 0);
    expect(itemOf(board, 'a').getAnimations()).to.have.length(0);
    expectLayout(board, 'a(3,0,2,2)');
  });
});
