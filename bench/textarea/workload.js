import { largestCities } from '../page/workload.js';

const GIVEN = 'Ada Bola Chen Dara Emil Farah Goran Hana Ines Jun Kofi Lena Mateo Nia Omar Priya'.split(' ');

const SENTENCE = 'the quick brown fox jumps over the lazy dog ';

/** Made-up people, with cities for surnames. */
export const people = (count) =>
  largestCities(count).map(({ name }, at) => ({ name: `${GIVEN[at % GIVEN.length]} ${name}` }));

/** Paragraphs of about 400 characters, which end in a space. */
export const textOf = (length) =>
  `${`${SENTENCE.repeat(9)}\n`.repeat(length / 300 + 1).slice(0, length - 1)} `;

/** What is typed at the end of a text. The first run warms the page up, and is not counted. */
export const CASES = [
  { title: 'Prose, 100 characters', length: 100, runs: [SENTENCE, SENTENCE] },
  { title: 'Prose, 100,000', length: 100_000, runs: ['the quick ', 'brown fox jumps over '] },
  {
    title: 'In a mention',
    length: 100,
    runs: ['@hana ', '@priya ', '@toronto ', '@lena ', '@berlin ', '@goran '],
    hasRows: true,
  },
];
