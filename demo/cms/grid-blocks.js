const TILE = '<grid-item w="4" h="2"><p>New tile</p></grid-item>';

/** A GrapesJS plugin: a board and its tiles, as blocks that are arranged in the canvas. */
export function gridBlocks(editor) {
  // Or a focused tile would count as a text field, and turn the editor's shortcuts off.
  editor.Canvas.getConfig().notTextable.push('grid-item');

  editor.Components.addType('grid-board', {
    isComponent: (element) => element.tagName === 'GRID-BOARD',
    model: {
      defaults: {
        name: 'Board',
        tagName: 'grid-board',
        droppable: 'grid-item',
        traits: ['cols', 'row-height'],
      },
    },
    extendFnView: ['updateAttributes'],
    view: {
      init() {
        this.el.addEventListener('layoutchange', () => copyCells(this.model));
        this.el.addEventListener('keydown', (event) => undoInEditor(event, editor), true);
      },
      /** Visitors get `readonly`; the canvas does not. */
      updateAttributes() {
        this.el.removeAttribute('readonly');
      },
    },
  });

  editor.Components.addType('grid-item', {
    isComponent: (element) => element.tagName === 'GRID-ITEM',
    model: {
      defaults: { name: 'Tile', tagName: 'grid-item', draggable: 'grid-board', traits: ['w', 'h'] },
    },
  });

  editor.Blocks.add('grid-board', {
    label: 'Board',
    content: `<grid-board row-height="60" min-rows="2" readonly>${TILE}</grid-board>`,
  });
  editor.Blocks.add('grid-item', { label: 'Tile', content: TILE });
}

/** GrapesJS exports its model, not the canvas, so the model has to hear where the tiles are. */
function copyCells(board) {
  const cells = board.components().map((tile) => [tile, tile.getEl().cell]);
  for (const [tile, cell] of cells) if (cell) tile.addAttributes(cell);
}

/** Ctrl+Z on a tile would undo on its board alone. The editor's history holds the cells too. */
function undoInEditor(event, editor) {
  const isUndo = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'z';
  if (!isUndo || event.target.tagName !== 'GRID-ITEM') return;
  event.preventDefault();
  event.stopPropagation();
  editor.runCommand(event.shiftKey ? 'core:redo' : 'core:undo');
}
