// A made-up project, whose members are pioneers of computing.
export const people = [
  { name: 'Ada Lovelace', handle: 'ada' },
  { name: 'Alan Turing', handle: 'turing' },
  { name: 'Grace Hopper', handle: 'grace' },
  { name: 'Edsger Dijkstra', handle: 'ewd' },
  { name: 'Frances Allen', handle: 'fran' },
  { name: 'Rózsa Péter', handle: 'rozsa' },
];

export const emoji = Object.entries({
  smile: '😄',
  'sweat smile': '😅',
  thinking: '🤔',
  'thumbs up': '👍',
  heart: '❤️',
  party: '🎉',
  rocket: '🚀',
  eyes: '👀',
  bug: '🐛',
}).map(([name, symbol]) => ({ name, symbol }));

const issues = [
  'Moth found in relay 70',
  'The loop never halts',
  'Punched cards jam when damp',
  'Replace every goto',
  'Bernoulli numbers are off by one',
].map((name, at) => ({ name, number: 101 + at }));

/** Stands in for a server. */
export async function searchIssues(query: string) {
  await new Promise((resolve) => setTimeout(resolve, 200));
  return issues.filter(({ name, number }) => `${number} ${name}`.toLowerCase().includes(query.toLowerCase()));
}
