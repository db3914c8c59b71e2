/** Gives an item a menu that moves and resizes it with single clicks, for those who do not drag. */
export function addItemMenu(board, item) {
  const [opener, menu] = document.querySelector('#item-menu').content.cloneNode(true).children;
  const status = menu.querySelector('output');
  opener.ariaLabel = menu.ariaLabel = `Move or resize ${item.label}`;
  item.querySelector('header').append(opener, menu);
  opener.popoverTargetElement = menu;

  menu.addEventListener('beforetoggle', ({ newState }) => {
    if (newState !== 'open') return;
    status.value = describe(item.cell);
    // The menu has no size until it is open, which is still before the next frame.
    requestAnimationFrame(() => placeBy(opener, menu));
  });

  menu.addEventListener('click', ({ target }) => {
    const { move, grow } = target.dataset;
    if (!move && !grow) return;
    const [across, down] = (move ?? grow).split(' ').map(Number);
    const changed = (move ? moveBy : growBy)(board, item, across, down);
    status.value = changed ? describe(item.cell) : 'It cannot go further.';
  });
}

const describe = ({ x, y, w, h }) => `Column ${x + 1}, row ${y + 1}, ${w} wide, ${h} high`;

function growBy(board, { itemId, cell }, across, down) {
  return board.resizeItem(itemId, { w: cell.w + across, h: cell.h + down });
}

function moveBy(board, { itemId, cell }, across, down) {
  const { x, y, w, h } = cell;
  if (across) {
    // Items of one size trade places when one goes the whole way.
    const hasTwin = board.layout.some(
      (other) => other.x === x + across * w && other.y === y && other.w === w && other.h === h,
    );
    return board.moveItem(itemId, { x: x + across * (hasTwin ? w : 1) });
  }
  // Items rise as far as they can, so it takes more than one row to pass a neighbour.
  const bottom = Math.max(...board.layout.map((other) => other.y + other.h));
  for (let row = y + down; row >= 0 && row <= bottom; row += down) {
    if (board.moveItem(itemId, { y: row })) return true;
  }
  return false;
}

/** The menu then stays where it is, so that a button can be clicked again as the item moves. */
function placeBy(opener, menu) {
  const margin = 8;
  const { right, bottom } = opener.getBoundingClientRect();
  const top = Math.min(bottom + margin / 2, innerHeight - menu.offsetHeight - margin);
  menu.style.left = `${Math.max(margin, right - menu.offsetWidth)}px`;
  menu.style.top = `${Math.max(margin, top)}px`;
}
