/** A store that refuses stale writes, behind a network that fails in every way. */
import { pending } from './support.js';

export class Server {
  version = 0;
  text: string | null = null;
  listeners = new Set<() => void>();

  put(text, version) {
    if (version !== this.version) return undefined;
    this.text = text;
    this.version++;
    for (const listener of this.listeners) listener();
    return this.version;
  }
}

const FAULTS = [
  'failed',
  'request lost',
  'request late',
  'answer lost',
  'answer failed',
  'answer late',
];

export class Network {
  /** The share of requests that go wrong. */
  faultRate = 0;
  faults = new Map<string, number>();

  constructor(readonly clock) {}

  /** `tab` is the clock of the page that asks, which stops when the page goes. */
  request(tab, handle: () => (call) => void) {
    const { clock } = this;
    const call = pending();
    const fault =
      clock.random() < this.faultRate && FAULTS[Math.floor(clock.random() * FAULTS.length)];
    if (fault) this.faults.set(fault, (this.faults.get(fault) ?? 0) + 1);
    const way = (late) =>
      fault === late ? 15_000 + clock.random() * 40_000 : clock.random() * 300;
    const fail = () => call.reject(new Error('network'));
    if (fault === 'failed') tab.after(way(''), fail);
    else if (fault !== 'request lost') {
      clock.after(way('request late'), () => {
        const answer = handle();
        if (fault === 'answer lost') return;
        tab.after(way('answer late'), fault === 'answer failed' ? fail : () => answer(call));
      });
    }
    return call;
  }

  /** Like `httpStorage`, it saves over the version that it last heard of. It ignores its signal. */
  adapter(server: Server, tab, drafts?) {
    let known = 0;
    return {
      source: {},
      drafts,
      load: () =>
        this.request(tab, () => {
          const { text, version } = server;
          return (call) => ((known = version), call.resolve(text));
        }),
      save: (saved) => {
        const [text, over] = [JSON.stringify(saved), known];
        return this.request(tab, () => {
          const version = server.put(text, over);
          if (!version) return (call) => call.reject({ code: 'conflict' });
          return (call) => ((known = version), call.resolve());
        });
      },
    };
  }
}
