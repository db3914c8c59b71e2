// Chart.js watches the box around each canvas, so nothing here listens to the board.

const SERIES = ['#6469f0', '#1fb6a6', '#f2a93b', '#ec6a8c'];
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const pageColour = (name) => getComputedStyle(document.documentElement).getPropertyValue(name);

const legend = (options) => ({
  labels: { usePointStyle: true, boxWidth: 7, boxHeight: 7, color: pageColour('--muted') },
  ...options,
});

const axes = (ticks) => ({
  x: { grid: { display: false }, ticks: { maxRotation: 0 } },
  y: { beginAtZero: true, border: { display: false }, ticks: { maxTicksLimit: 5, ...ticks } },
});

const REVENUE = [27, 29.5, 28.4, 33.1, 35.8, 34.2, 31.9, 36.4, 40.7, 39.8, 42.9, 48.2];

/** A line over an area that fades towards the axis. */
const area = (colour) => ({
  borderColor: colour,
  pointBackgroundColor: colour,
  fill: 'start',
  backgroundColor({ chart: { ctx, chartArea } }) {
    const fade = ctx.createLinearGradient(0, chartArea?.top ?? 0, 0, chartArea?.bottom ?? 0);
    fade.addColorStop(0, `${colour}44`);
    fade.addColorStop(1, `${colour}00`);
    return fade;
  },
});

const LINES = { line: { tension: 0.35, borderWidth: 2 }, point: { radius: 0 } };

/** It gets axes and tooltips once its card has room for them, as when it is maximized. */
const sparkline =
  (colour, data, tick = (value) => value.toLocaleString('en')) =>
  () => ({
    type: 'line',
    data: { labels: MONTHS, datasets: [{ data, ...area(colour) }] },
    options: {
      elements: LINES,
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: { ...axes().x, display: false },
        y: { ...axes({ callback: tick }).y, display: false, beginAtZero: false },
      },
      plugins: { legend: { display: false }, tooltip: { enabled: false } },
      onResize({ options: { scales, plugins } }, { height }) {
        scales.x.display = scales.y.display = plugins.tooltip.enabled = height > 120;
      },
    },
  });

const CHARTS = {
  revenue: sparkline(SERIES[0], REVENUE, (thousands) => `$${thousands}k`),
  orders: sparkline(SERIES[1], [790, 905, 840, 930, 1065, 990, 905, 1010, 1160, 1095, 1188, 1284]),
  subscribers: sparkline(SERIES[2], [402, 418, 455, 462, 470, 508, 521, 519, 556, 580, 593, 612]),
  basket: sparkline(
    SERIES[3],
    [34.2, 32.6, 33.8, 35.6, 33.6, 34.5, 35.2, 36, 35.1, 36.3, 36.1, 37.5],
    (dollars) => `$${dollars}`,
  ),

  trend: () => ({
    type: 'line',
    data: {
      labels: MONTHS,
      datasets: [
        {
          label: 'This year',
          data: REVENUE,
          ...area(SERIES[0]),
        },
        {
          label: 'Last year',
          data: [18.2, 19, 22.6, 21.8, 24.9, 26.3, 22.7, 23.5, 27.8, 30.1, 29.4, 34.6],
          borderColor: SERIES[1],
          backgroundColor: SERIES[1],
          borderDash: [5, 4],
        },
      ],
    },
    options: {
      elements: LINES,
      interaction: { mode: 'index', intersect: false },
      scales: axes({ callback: (thousands) => `$${thousands}k` }),
      plugins: {
        legend: legend({ align: 'end' }),
        tooltip: { callbacks: { label: ({ dataset, raw }) => `${dataset.label}: $${raw}k` } },
      },
    },
  }),

  channels: () => ({
    type: 'doughnut',
    data: {
      labels: ['Web shop', 'Subscriptions', 'Cafés', 'Markets'],
      datasets: [
        {
          label: 'Per cent',
          data: [42, 28, 19, 11],
          backgroundColor: SERIES,
          borderColor: pageColour('--surface'),
          borderRadius: 5,
        },
      ],
    },
    options: {
      cutout: '66%',
      layout: { padding: 8 },
      plugins: { legend: legend({ position: 'right' }) },
    },
  }),

  weekdays: () => ({
    type: 'bar',
    data: {
      labels: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'],
      datasets: [
        {
          label: 'Orders',
          data: [204, 171, 183, 210, 246, 158, 112],
          backgroundColor: SERIES[0],
          borderRadius: 5,
        },
      ],
    },
    options: { scales: axes(), plugins: { legend: { display: false } } },
  }),

  roast: () => ({
    type: 'line',
    data: {
      labels: Array.from({ length: 12 }, (_, minute) => `${minute}:00`),
      datasets: [
        {
          label: 'Beans, °C',
          data: [200, 95, 106, 126, 143, 157, 169, 180, 190, 198, 206, 212],
          ...area(SERIES[2]),
        },
      ],
    },
    options: {
      elements: LINES,
      interaction: { mode: 'index', intersect: false },
      scales: axes({ callback: (degrees) => `${degrees} °C` }),
      plugins: { legend: { display: false } },
    },
  }),
};

/** Draws the chart that each canvas names in `data-chart`, in the page's light or dark colours. */
export function drawCharts(canvases) {
  function draw() {
    Chart.defaults.maintainAspectRatio = false;
    Chart.defaults.animation = false;
    Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
    Chart.defaults.color = pageColour('--muted');
    Chart.defaults.borderColor = pageColour('--line');
    for (const canvas of canvases) {
      Chart.getChart(canvas)?.destroy();
      new Chart(canvas, CHARTS[canvas.dataset.chart]());
    }
  }
  draw();
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', draw);
}
