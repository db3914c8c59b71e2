/** The before and after of the page on migrating compile, and do the same. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pages } from '../../docs/manual.mjs';
import { buildSite, openSite, packagesFrom } from './pages.mjs';
import { typeCheck } from './types.mjs';

async function dragInExample(test, folder, name) {
  const script = `import { createRoot } from 'react-dom/client';
    import App from ${JSON.stringify(join(folder, `${name}.tsx`))};
    createRoot(document.getElementById('root')).render(<App />);`;
  const packages = packagesFrom(folder, (path) => path);
  const app = await openSite(test, await buildSite(join(folder, name), script, packages));
  const heading = await app.page.waitForSelector('h2');
  await app.rest();
  const start = await heading.boundingBox();
  await app.drag('h2', 700, 0);
  await app.rest();
  const end = await heading.boundingBox();
  return [start.x, end.x, end.width].map(Math.round);
}

export async function checkManual(test, folder) {
  const { blocks } = pages.find(({ file }) => file === 'docs/migrating/react-grid-layout.md');
  const [before, after] = blocks.filter(({ lang }) => lang === 'tsx').map(({ text }) => text);
  await typeCheck(folder, { 'before.tsx': before, 'after.tsx': after });
  const [theirs, ours] = await Promise.all(
    ['before', 'after'].map((name) => dragInExample(test, folder, name)),
  );
  assert.ok(theirs[1] > theirs[0] + 600);
  assert.deepEqual(ours, theirs);
}
