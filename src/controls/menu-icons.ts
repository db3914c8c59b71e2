import { html, type TemplateResult } from 'lit';

/** Strokes on a square of 20. */
const PATHS = {
  more: 'M4.5 9.4v1.2m-.6-.6h1.2M10 9.4v1.2m-.6-.6h1.2M15.5 9.4v1.2m-.6-.6h1.2',
  'move-left': 'M16 10H4m5-5-5 5 5 5',
  'move-right': 'M4 10h12m-5-5 5 5-5 5',
  'move-up': 'M10 16V4M5 9l5-5 5 5',
  'move-down': 'M10 4v12m-5-5 5 5 5-5',
  wider: 'M2 10h6M5 7l-3 3 3 3m13-3h-6m3-3 3 3-3 3',
  narrower: 'M2 10h6M5 7l3 3-3 3m13-3h-6m3-3-3 3 3 3',
  taller: 'M10 2v6M7 5l3-3 3 3m-3 13v-6m-3 3 3 3 3-3',
  shorter: 'M10 2v6M7 5l3 3 3-3m-3 13v-6m-3 3 3-3 3 3',
  maximize: 'M3 7.5V3h4.5m5 0H17v4.5m0 5V17h-4.5m-5 0H3v-4.5',
  restore: 'M3 7.5h4.5V3m5 0v4.5H17m0 5h-4.5V17m-5 0v-4.5H3',
  'move-to-section': 'M3 4h14M5 8v2.5A2.5 2.5 0 0 0 7.5 13H16m-3.5-3.5L16 13l-3.5 3.5',
  'move-to-board': 'M11 3h6v14h-6M3 10h9M9 7l3 3-3 3',
  remove: 'M3.5 5.5h13M8 5.5V3h4v2.5m-7 0L5.75 17h8.5L15 5.5M8.5 9v4.5m3-4.5v4.5',
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg part="icon" viewBox="0 0 20 20" aria-hidden="true">
    <path d=${PATHS[name]}></path>
  </svg>`;
