import { expect, fixture } from '@open-wc/testing';
import { announce } from '../../../src/dom/announce.js';
import { isOn } from '../../../src/dom/attributes.js';
import { toAxis, toHandles } from '../../../src/core/freedom-values.js';
import { define } from '../../../src/dom/upgrade.js';

describe('announce', () => {
  it('speaks text as text from one hidden region, and changes it for a repeat', async () => {
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    announce(root, '<b>moved</b>');
    const region = root.querySelector('[aria-live]')!;
    expect(region.textContent).to.equal('<b>moved</b>');
    announce(root, '<b>moved</b>');
    expect(region.textContent).to.equal('<b>moved</b>\u00a0');
    expect(root.querySelectorAll('*')).to.have.length(1);
    expect([region.clientWidth, region.hasAttribute('style')]).to.eql([1, false]);
  });
});

describe('attribute values', () => {
  it('reads booleans', () => {
    expect([true, '', 'true', 'readonly'].map(isOn)).to.eql([true, true, true, true]);
    expect([false, 'false', null, undefined].map(isOn)).to.eql([false, false, false, false]);
  });

  it('reads axes', () => {
    const axes = [true, '', 'false', 'x', 'z'].map(toAxis);
    expect(axes).to.eql(['both', 'both', 'none', 'x', undefined]);
  });

  it('reads handles', () => {
    const lists = [' n  se n', ['w'], '', 'n up', 3].map(toHandles);
    expect(lists).to.eql([['n', 'se'], ['w'], [], undefined, undefined]);
    expect(toHandles('all')).to.have.length(8);
  });
});

describe('define', () => {
  it('keeps the first definition', () => {
    class First extends HTMLElement {}
    define('x-twice', First);
    define('x-twice', class extends HTMLElement {});
    expect(customElements.get('x-twice')).to.equal(First);
  });
});
