/** An app that is rendered by a server, and then hydrated. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build } from 'esbuild';
import { output } from '../../package/workshop.mjs';
import { APPS, buildSite, openSite, packagesFrom, toOurs } from './pages.mjs';

const APP = `import { StrictMode } from 'react';
  import { Cards, Dashboard } from './flat-apps.jsx';
  const app = <StrictMode><Dashboard controlled style={{ width: 1280 }} /><Cards /></StrictMode>;`;

async function renderOnServer(folder, packages) {
  const contents = `${APP}
    import { renderToString } from 'react-dom/server';
    // React 18 warns of the app's own layout effect.
    console.warn = console.error = (text, stack) => {
      if (!/^\\s*at Card/.test(stack)) throw new Error(text);
    };
    process.stdout.write(renderToString(app));`;
  const outfile = join(folder, 'server.cjs');
  const stdin = { contents, resolveDir: APPS, loader: 'jsx' };
  await build({
    stdin,
    outfile,
    bundle: true,
    platform: 'node',
    jsx: 'automatic',
    plugins: [packages],
  });
  return output(folder, process.execPath, [outfile]);
}

export async function checkServed(test, { folder }) {
  const packages = packagesFrom(folder, toOurs);
  const script = `${APP}
    import { hydrateRoot } from 'react-dom/client';
    window.hydrate = () => void hydrateRoot(document.getElementById('root'), app);`;
  const markup = await renderOnServer(folder, packages);
  const app = await openSite(
    test,
    await buildSite(join(folder, 'served'), script, packages, markup),
  );

  const { boxes } = await app.look();
  assert.equal(boxes.length, 10);
  const tile = await app.page.$('#a');
  await app.page.evaluate(() => window.hydrate());
  await app.page.waitForFunction(() => window.calls?.some((call) => call.startsWith('onLayout')));
  assert.deepEqual((await app.look()).boxes, boxes, 'Hydrating moves nothing.');
  assert.ok(await tile.evaluate((element) => element.isConnected));

  await app.drag('#a', 640, 0);
  assert.match((await app.look()).calls.at(-1), /^onLayoutChange \[a\(6,0,2,2\)/);
}
