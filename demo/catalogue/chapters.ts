import { behaviour } from './behaviour';
import { components } from './components';
import { content } from './content';
import { control } from './control';
import { look } from './look';
import { servers } from './servers';

export const chapters = [
  { title: 'Components', entries: components },
  { title: 'Look', entries: look },
  { title: 'Content', entries: content },
  { title: 'Behaviour', entries: behaviour },
  { title: 'From a server', entries: servers },
  { title: 'Full control', entries: control },
];

export const entries = chapters.flatMap((chapter) => chapter.entries);
