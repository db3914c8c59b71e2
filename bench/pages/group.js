import 'grid-board/group';
import { mount as mountBoard } from './grid-board.js';

export function mount(container, layout) {
  const group = document.createElement('grid-group');
  group.style.display = 'block';
  mountBoard(group, layout, { name: 'main' });
  mountBoard(group, [], { name: 'spare' });
  container.append(group);
}
