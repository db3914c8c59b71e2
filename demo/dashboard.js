import { drawCharts } from './charts.js';
import { drawDeliveryMap } from './delivery-map.js';
import { connectHistoryButtons } from './history-buttons.js';
import { showSaveState } from './save-state.js';

const board = document.querySelector('#dashboard');
const historyButtons = document.querySelector('#history');

drawCharts(board.querySelectorAll('[data-chart]'));
drawDeliveryMap(document.querySelector('#delivery-map'));
connectHistoryButtons(historyButtons, board);
showSaveState(document.querySelector('#save-state'), board);

document.querySelector('#mode').addEventListener('change', ({ target }) => {
  const viewing = target.value === 'view';
  board.toggleAttribute('readonly', viewing);
  historyButtons.hidden = viewing;
});

document.querySelector('#download').addEventListener('click', () => {
  const lines = [...board.querySelector('table').rows].map(({ cells }) =>
    [...cells].map(({ textContent }) => textContent).join('\t'),
  );
  const href = `data:text/plain;charset=utf-8,${encodeURIComponent(lines.join('\n'))}`;
  Object.assign(document.createElement('a'), { href, download: 'orders.txt' }).click();
});

document.querySelector('#order-form').addEventListener('submit', (event) => {
  event.preventDefault();
  const { customer, coffee, bags, result } = event.target.elements;
  const row = document.querySelector('#order-row').content.firstElementChild.cloneNode(true);
  [customer, coffee, bags].forEach(({ value }, column) => (row.cells[column].textContent = value));
  document.querySelector('#order-rows').prepend(row);
  result.value = `Added for ${customer.value}.`;
  customer.value = '';
});
