/** Where the time goes. Each probe slows the page, so each gets a run of its own. */
import { figure, printTable } from './report.mjs';

const PHASES = {
  Script: /^(FunctionCall|EventDispatch|RunMicrotasks|TimerFire|FireAnimationFrame|v8\.)/,
  Style: /^UpdateLayoutTree$/,
  Layout: /^Layout$/,
  'Pre-paint': /^PrePaint$/,
  Paint: /^(Paint|Layerize|Commit)$/,
  'Hit test': /^HitTest$/,
  Garbage: /GC/,
  Other: /^/,
};

const add = (totals, key, amount) => totals.set(key, (totals.get(key) ?? 0) + amount);

/** CPU milliseconds by phase on the page's main thread. Nested work counts for its own phase. */
function phasesOf(events) {
  const { pid, tid } = events.findLast(({ name }) => name === 'TimeStamp');
  const spans = events.filter((event) => event.pid === pid && event.tid === tid && event.tdur);
  const totals = new Map();
  const open = [];
  for (const { name, ts, dur, tdur } of spans.sort((a, b) => a.ts - b.ts || b.dur - a.dur)) {
    while (open.at(-1)?.end <= ts) open.pop();
    const phase = Object.keys(PHASES).find((key) => PHASES[key].test(name));
    add(totals, phase, tdur / 1000);
    if (open.length) add(totals, open.at(-1).phase, -tdur / 1000);
    open.push({ phase, end: ts + dur });
  }
  return totals;
}

const tracing = (browser, tab, rows) => async (label, work) => {
  const categories = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];
  await browser.startTracing(tab.page, { categories });
  const cost = await work();
  // Marks the page's thread among the others in the trace.
  await tab.evaluate('console.timeStamp()');
  const totals = phasesOf(JSON.parse(await browser.stopTracing()).traceEvents);
  rows.push([label, ...Object.keys(PHASES).map((phase) => figure(totals.get(phase) ?? 0))]);
  return cost;
};

/** The share of the samples taken in each function, and in it or what it calls. */
function hottest({ nodes }) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const own = new Map();
  const within = new Map();
  const visit = ({ callFrame, hitCount = 0, children = [] }, callers) => {
    const name = callFrame.functionName || `(in ${callers.at(-1)})`;
    if (name === '(idle)' || name === '(program)') return 0;
    const inner = children.map((id) => visit(byId.get(id), [...callers, name]));
    const hits = inner.reduce((sum, each) => sum + each, hitCount);
    add(own, name, hitCount);
    if (!callers.includes(name)) add(within, name, hits);
    return hits;
  };
  const all = visit(nodes[0], []);
  within.delete('(root)');
  const top = (totals) =>
    [...totals]
      .sort(([, a], [, b]) => b - a)
      .slice(0, 20)
      .map(([name, hits]) => `${((100 * hits) / all).toFixed(1)}% ${name}`);
  const callers = top(within);
  return top(own).map((cell, i) => [cell, callers[i] ?? '']);
}

const sampling = (title, tab) => async (label, work) => {
  await tab.devtools.send('Profiler.enable');
  await tab.devtools.send('Profiler.setSamplingInterval', { interval: 200 });
  await tab.devtools.send('Profiler.start');
  const cost = await work();
  const { profile } = await tab.devtools.send('Profiler.stop');
  printTable(`${title}: script of ${label}`, ['Own time', 'With callees'], hottest(profile));
  return cost;
};

/** Runs `use` twice more in tabs from `inTab`, and prints the profile of the work it measures. */
export async function printProfile({ browser, inTab }, title, page, use, labels) {
  const probed = (probeFor) =>
    inTab(page, (tab) => {
      const probe = probeFor(tab);
      tab.probe = (label, work) => (labels.includes(label) ? probe(label, work) : work());
      return use(tab);
    });
  const rows = [];
  await probed((tab) => tracing(browser, tab, rows));
  printTable(`${title}: CPU ms by phase, while tracing`, ['Work', ...Object.keys(PHASES)], rows);
  await probed((tab) => sampling(title, tab));
}
