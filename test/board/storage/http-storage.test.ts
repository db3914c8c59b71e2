import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { transform } from 'esbuild';
import { httpStorage } from '../../../src/board/storage/http/http-storage.js';

/** A server on loopback. `answer` gets each request, and returns `[status, headers, body]`. */
async function serve(test, answer, options?) {
  const requests: any[] = [];
  const server = createServer(async (request, response) => {
    const seen = { method: request.method, headers: request.headers, body: await text(request) };
    requests.push(seen);
    const [status, headers, body] = await answer(seen);
    response.writeHead(status, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => (server.closeAllConnections(), server.close()));
  const storage = httpStorage(`http://127.0.0.1:${(server.address() as any).port}/layout`, options);
  const puts = () => requests.filter(({ method }) => method === 'PUT');
  const conditions = () =>
    puts().map(({ headers }) => headers['if-match'] ?? headers['if-none-match']);
  return { storage: storage as any, requests, puts, conditions };
}

/** Keeps what it is given, and checks no condition. */
function file(held, headersFor: (version) => object) {
  const state = { held, version: 1 };
  const answer = ({ method, body }) => {
    if (method === 'PUT') Object.assign(state, { held: body, version: state.version + 1 });
    if (state.held === null) return [404];
    return [200, headersFor(state.version), method === 'PUT' ? 'OK' : state.held];
  };
  return Object.assign(answer, { state });
}

describe('httpStorage', { concurrency: true }, () => {
  it('creates with If-None-Match, and replaces with the last tag', async (test) => {
    const headers = async () => ({ authorization: 'token' });
    const { storage, requests, conditions } = await serve(
      test,
      file(null, (n) => ({ etag: `"${n}"` })),
      { headers },
    );
    assert.equal(await storage.load(), null);
    await storage.save([1]);
    await storage.save([2]);
    assert.deepEqual(await storage.load(), [2]);
    assert.deepEqual(conditions(), ['*', '"2"']);
    assert.deepEqual(
      requests.map((each) => each.headers.authorization),
      Array(4).fill('token'),
    );
    assert.equal(requests[0].headers['cache-control'], 'no-cache');
    assert.equal(requests[1].headers['content-type'], 'application/json');
  });

  for (const [kind, headersFor] of Object.entries({
    weak: (n) => ({ etag: `W/"${n}"` }),
    no: () => ({}),
  })) {
    it(`looks before it saves where there is ${kind} tag`, async (test) => {
      const answer = file('[1]', headersFor);
      const { storage, conditions } = await serve(test, answer);
      await storage.load();
      await storage.save([2]);
      answer.state.held = '[3]';
      await assert.rejects(storage.save([4]), { code: 'conflict' });
      assert.deepEqual(conditions(), [undefined]);
    });
  }

  it('says which refusals are conflicts, and which are worth another try', async (test) => {
    let status;
    const { storage } = await serve(test, () => [status]);
    const outcomes: string[] = [];
    for (status of [409, 412, 408, 429, 500, 503, 400, 401, 403, 404, 413, 428]) {
      const { code, retry, message } = await storage.save([]).catch((error) => error);
      assert.match(message, new RegExp(`^PUT .*/layout .*${status}`));
      outcomes.push(code ?? retry);
    }
    assert.deepEqual(outcomes, [
      'conflict',
      'conflict',
      ...Array(4).fill(true),
      ...Array(6).fill(false),
    ]);
  });

  it('reads Retry-After as seconds or as a date', async (test) => {
    let value;
    const date = 'Mon, 01 Jan 2001 00:00:00 GMT';
    const { storage } = await serve(test, () => [503, { date, 'retry-after': value }]);
    const delays: unknown[] = [];
    for (value of ['7', 'Mon, 01 Jan 2001 00:01:00 GMT', 'soon']) {
      delays.push(await storage.load().catch(({ retryAfter }) => retryAfter));
    }
    assert.deepEqual(delays, [7000, 60_000, undefined]);
  });

  it('takes a login page for neither a layout nor a save', async (test) => {
    const { storage } = await serve(test, () => [200, { 'content-type': 'text/html' }, 'Log in']);
    await assert.rejects(storage.load(), /log in/);
    await assert.rejects(storage.save([]), /log in/);
  });

  it('takes a layout, and an "OK", that are only labelled as HTML', async (test) => {
    const answer = file('[1]', (n) => ({ etag: `"${n}"`, 'content-type': 'text/html' }));
    const { storage } = await serve(test, answer);
    assert.deepEqual(await storage.load(), [1]);
    await storage.save([2]);
    assert.equal(answer.state.held, '[2]');
  });

  it("works with the manual's server", async (test) => {
    const manual = readFileSync(new URL('../../../docs/saving.md', import.meta.url), 'utf8');
    const { code } = await transform(/```ts\n(.*?)```/s.exec(manual)![1], { loader: 'ts' });
    const { handleLayout } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const answer = async ({ body, ...init }) => {
      const request = new Request('http://localhost/', { ...init, body: body || undefined });
      const response = await handleLayout(request, 'ada');
      return [response.status, Object.fromEntries(response.headers), await response.text()];
    };
    const [{ storage: one }, { storage: two }] = [
      await serve(test, answer),
      await serve(test, answer),
    ];
    assert.equal(await one.load(), null);
    await one.save([1]);
    await assert.rejects(two.save([2]), { code: 'conflict' });
    assert.deepEqual(await two.load(), [1]);
    await two.save([2]);
    await assert.rejects(one.save([3]), { code: 'conflict' });
  });

  it('obeys its signal, and needs a URL', async (test) => {
    const { storage } = await serve(test, () => [404]);
    await assert.rejects(storage.load({ signal: AbortSignal.abort() }), { name: 'AbortError' });
    assert.throws(() => httpStorage(undefined as any), /needs the URL/);
  });
});
