import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { findWebKit } from '../../../scripts/browsers.mjs';
import { freePort } from '../../../scripts/free-port.mjs';
import { singleTabDriver } from './launcher.mjs';
import { webDriverDevices } from './webdriver-actions.mjs';

/** WebKitGTK through classic WebDriver, on an X server of its own. */
export function webkit() {
  const programs = findWebKit();
  return singleTabDriver('WebKit', async () => {
    const display = await startDisplay(programs.xvfb);
    const request = await startDriver(programs.driver, display);
    const { sessionId } = await request('POST', '/session', { capabilities: {} });
    const send = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);
    return {
      async visit(url) {
        await send('DELETE', '/actions');
        await send('POST', '/url', { url });
      },
      close: () => send('DELETE', ''),
      devices: {
        ...webDriverDevices((source) => send('POST', '/actions', { actions: [source] })),
        async spokenName({ selector }) {
          const found = await send('POST', '/element', { using: 'css selector', value: selector });
          return send('GET', `/element/${Object.values(found)[0]}/computedlabel`);
        },
        setViewport: (size) => setViewport(send, size),
      },
    };
  });
}

/** Starts a program that ends, along with its own children, when this process does. */
function startUntilExit(program, args, options) {
  const child = spawn(program, args, { stdio: 'ignore', detached: true, ...options });
  const stop = () => process.kill(-child.pid);
  process.once('exit', stop);
  child.once('exit', () => process.off('exit', stop));
  return child;
}

async function startDisplay(xvfb) {
  const args = ['-displayfd', '1', '-screen', '0', '2560x1600x24', '-nolisten', 'tcp'];
  const server = startUntilExit(xvfb, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');
  return `:${String(number).trim()}`;
}

async function startDriver(driver, display) {
  const port = await freePort();
  startUntilExit(driver, [`--port=${port}`], {
    env: {
      ...process.env,
      DISPLAY: display,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      // Without a GPU, compositing through emulated OpenGL slows every frame.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });

  async function request(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
    return value;
  }

  for (let attempt = 0; attempt < 600; attempt++) {
    if (await request('GET', '/status').catch(() => false)) return request;
    await delay(100);
  }
  throw new Error('WebKitWebDriver did not start listening within a minute.');
}

/** WebDriver sizes the window, which is larger than the viewport by its toolbar. */
async function setViewport(send, { width, height }) {
  const script = 'return [innerWidth, innerHeight]';
  const [innerWidth, innerHeight] = await send('POST', '/execute/sync', { script, args: [] });
  if (innerWidth === width && innerHeight === height) return;
  const outer = await send('GET', '/window/rect');
  await send('POST', '/window/rect', {
    width: width + outer.width - innerWidth,
    height: height + outer.height - innerHeight,
  });
}
