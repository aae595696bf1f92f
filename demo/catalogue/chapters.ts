import { basics } from './basics';
import { behaviour } from './behaviour';
import { beyond } from './beyond';
import { content } from './content';
import { frameworks } from './frameworks';
import { servers } from './servers';

export const chapters = [
  { title: 'Getting started', entries: basics },
  { title: 'In your own styles', entries: frameworks },
  { title: 'Content', entries: content },
  { title: 'Behaviour', entries: behaviour },
  { title: 'From a server', entries: servers },
  { title: 'Going further', entries: beyond },
];
