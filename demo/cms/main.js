import 'grapesjs/dist/css/grapes.min.css';
import './editor.css';
import grapesjs from 'grapesjs';
import scriptUrl from 'grid-board/dist/grid-board.min.js?url';
import { gridBlocks } from './grid-blocks.js';

const editor = grapesjs.init({
  container: '#editor',
  height: '100%',
  plugins: [gridBlocks],
  // The canvas is an iframe, and needs the elements defined in it.
  canvas: { scripts: [scriptUrl] },
  blockManager: { appendTo: '#blocks' },
  components: `
    <h1>This week</h1>
    <grid-board row-height="60" min-rows="2" readonly>
      <grid-item x="0" y="0" w="4" h="2"><p>News</p></grid-item>
      <grid-item x="4" y="0" w="4" h="3"><p>Events</p></grid-item>
      <grid-item x="0" y="2" w="3" h="2"><p>Weather</p></grid-item>
    </grid-board>`,
  style: 'body { font-family: system-ui, sans-serif } h1, p { margin: 16px }',
  panels: { defaults: [] },
  storageManager: false,
  // These two would go to the network.
  telemetry: false,
  cssIcons: '',
});

document.querySelector('#undo').addEventListener('click', () => editor.UndoManager.undo());

document.querySelector('#export').addEventListener('click', () => {
  const page = `<!doctype html>
<meta charset="utf-8">
<script src="grid-board.min.js"></script>
<style>${editor.getCss()}</style>
${editor.getHtml()}
`;
  const href = URL.createObjectURL(new Blob([page], { type: 'text/html' }));
  Object.assign(document.createElement('a'), { href, download: 'page.html' }).click();
  URL.revokeObjectURL(href);
});
