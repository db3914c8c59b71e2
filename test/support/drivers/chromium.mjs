import { playwrightLauncher } from '@web/test-runner-playwright';
import { chromiumOptions } from '../../../scripts/browsers.mjs';

/** Chromium through Playwright, with the DevTools protocol for touch and pen. */
export function chromium() {
  const launcher = playwrightLauncher({
    product: 'chromium',
    // Classic scrollbars take room, which changes widths.
    launchOptions: { ...chromiumOptions(), ignoreDefaultArgs: ['--hide-scrollbars'] },
  });
  return { launcher, connect: (sessionId) => connect(launcher.getPage(sessionId)) };
}

async function connect(page) {
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  const pen = (type, { x, y }, pressed) =>
    devtools.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      pointerType: 'pen',
      button: pressed || type === 'mouseReleased' ? 'left' : 'none',
      buttons: pressed ? 1 : 0,
      force: pressed ? 0.5 : 0,
      clickCount: type === 'mouseMoved' ? 0 : 1,
    });

  return {
    mouseMove: ({ x, y }) => page.mouse.move(x, y),
    mouseDown: ({ button }) => page.mouse.down({ button }),
    mouseUp: ({ button }) => page.mouse.up({ button }),
    wheel: ({ dx, dy }) => page.mouse.wheel(dx, dy),
    keyDown: ({ key }) => page.keyboard.down(key),
    keyUp: ({ key }) => page.keyboard.up(key),
    touchStart: ({ fingers }) => touch('touchStart', fingers),
    touchMove: ({ fingers }) => touch('touchMove', fingers),
    touchEnd: ({ finger }) => touch('touchEnd', [finger]),
    touchCancel: () => touch('touchCancel', []),
    penDown: (point) => pen('mousePressed', point, true),
    penMove: (point) => pen('mouseMoved', point, point.pressed),
    penUp: (point) => pen('mouseReleased', point, false),
    emulate: (features) => page.emulateMedia(features),
    setViewport: (size) => page.setViewportSize(size),
  };
}
