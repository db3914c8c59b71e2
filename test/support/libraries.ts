/** Loads real widget libraries as a page would: by script and link elements. */
const FILES = {
  L: ['leaflet/dist/leaflet.js', 'leaflet/dist/leaflet.css'],
  echarts: ['echarts/dist/echarts.common.min.js'],
  CodeMirror: ['codemirror/lib/codemirror.js', 'codemirror/lib/codemirror.css'],
  Chart: ['chart.js/dist/chart.umd.min.js'],
  bootstrap: ['bootstrap/dist/js/bootstrap.bundle.min.js', 'bootstrap/dist/css/bootstrap.min.css'],
};

function load(file: string) {
  const url = `/node_modules/${file}`;
  const element = file.endsWith('.css')
    ? Object.assign(document.createElement('link'), { rel: 'stylesheet', href: url })
    : Object.assign(document.createElement('script'), { src: url });
  return new Promise((resolve, reject) => {
    element.onload = resolve;
    element.onerror = () => reject(new Error(`${url} did not load.`));
    document.head.append(element);
  });
}

/** The library's global, loaded on first use. */
export async function library(name: keyof typeof FILES): Promise<any> {
  // ECharts listens for touches only on a touch screen, which it knows by this property.
  if (name === 'echarts') window.ontouchstart ??= null;
  if (!(name in window)) await Promise.all(FILES[name].map(load));
  return (window as any)[name];
}

/** React has no build for browsers, so its CommonJS files are joined here. */
export async function react() {
  const modules: Record<string, any> = {};
  const files = {
    scheduler: 'scheduler/cjs/scheduler',
    react: 'react/cjs/react',
    'react-dom': 'react-dom/cjs/react-dom',
    client: 'react-dom/cjs/react-dom-client',
  };
  for (const [name, file] of Object.entries(files)) {
    const source = await (await fetch(`/node_modules/${file}.production.js`)).text();
    new Function('exports', 'require', source)((modules[name] = {}), (id: string) => modules[id]);
  }
  return { ...modules.react, ...modules['react-dom'], ...modules.client };
}
