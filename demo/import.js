import { LayoutError, readBoards } from '../dist/core.js';
import { counted, element } from './import/dom.js';
import { createGroup, entriesOf } from './import/preview.js';
import { readText } from './import/read-text.js';
import { listRepairs } from './import/repairs.js';
import { SAMPLES } from './import/samples.js';

/** A text area is slow with more characters than this. */
const MOST_SHOWN = 500_000;

const form = document.querySelector('#source');
const { json, file, sample, cols, download } = form.elements;
const [refusal, summary, repairs, preview] = ['refusal', 'summary', 'repairs', 'preview'].map(
  (id) => document.getElementById(id),
);

/** What to lay out, and what to call it. */
let source;

/** The columns field: nothing, one number, or a number for each breakpoint. */
function chosenColumns() {
  const pairs = [...cols.value.matchAll(/([^\s:]+):\s*(\d+)/g)];
  if (pairs.length) return Object.fromEntries(pairs.map(([, name, count]) => [name, +count]));
  return cols.value.trim() ? +cols.value : undefined;
}

function layOut() {
  if (!form.reportValidity()) return;
  try {
    // A page that knows its boards calls `importLayout` alone. This one must first learn them.
    const { boards, problems } = readBoards(source.text, { cols: chosenColumns() });
    const saved = Object.values(boards);
    if (!saved.length) return refuse('there is no layout in it');
    const group = createGroup(boards);
    preview.replaceChildren(group);
    group.importLayout({ version: 1, boards });

    const items = counted(saved.flatMap(entriesOf).length, 'item');
    const repaired = problems.length ? counted(problems.length, 'repair') : 'no repairs';
    summary.textContent = `${source.name}: ${items} on ${counted(saved.length, 'board')}, ${repaired}.`;
    repairs.replaceChildren(...listRepairs(problems));
    refusal.textContent = '';
  } catch (error) {
    if (!(error instanceof LayoutError)) throw error;
    refuse(error.message);
  }
}

function refuse(cause, name = source.name) {
  refusal.textContent = `${name} was refused, and the layout below stays as it was.\n${cause}`;
}

function open(name, text) {
  source = { name, text };
  json.value = text.length > MOST_SHOWN ? '' : text;
  json.placeholder = text.length > MOST_SHOWN ? 'The file is too long to show here.' : '';
  layOut();
}

function openSample(name) {
  sample.value = name;
  // One item to a line.
  const text = JSON.stringify(SAMPLES[name], null, 1).replace(/{[^{}[\]]*}/g, (item) =>
    item.replace(/\s*\n\s*/g, ' '),
  );
  open('The example', text);
}

function openFile(chosen) {
  sample.value = file.value = '';
  readText(chosen).then(
    (text) => open(chosen.name, text),
    (error) => refuse(error.message, chosen.name),
  );
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  layOut();
});
json.addEventListener('input', ({ inputType }) => {
  sample.value = '';
  source = { name: 'The text', text: json.value };
  if (inputType === 'insertFromPaste' || inputType === 'insertFromDrop') layOut();
});
file.addEventListener('change', () => file.files[0] && openFile(file.files[0]));
sample.addEventListener('change', () => sample.value && openSample(sample.value));

download.addEventListener('click', () => {
  const saved = preview.firstElementChild.exportLayout();
  const boards = Object.values(saved.boards);
  const text = JSON.stringify(boards.length === 1 ? boards[0] : saved, null, 2);
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  element('a', { href, download: 'layout.json' }).click();
  setTimeout(() => URL.revokeObjectURL(href));
});

// A file may be dropped or pasted anywhere on the page, and text pasted outside the fields.
const showReceiving = (on) => document.body.classList.toggle('receiving', on);
addEventListener('dragover', (event) => {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  showReceiving(true);
});
addEventListener('dragleave', () => showReceiving(false));
addEventListener('drop', (event) => {
  showReceiving(false);
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  openFile(event.dataTransfer.files[0]);
});
addEventListener('paste', ({ target, clipboardData }) => {
  if (clipboardData.files.length) return openFile(clipboardData.files[0]);
  if (target === json || target === cols) return;
  sample.value = '';
  open('The text', clipboardData.getData('text/plain'));
});

sample.append(...Object.keys(SAMPLES).map((name) => new Option(name)));
openSample(Object.keys(SAMPLES)[0]);
