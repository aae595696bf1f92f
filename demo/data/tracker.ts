// A stand-in for an issue tracker's server.
import { createRanker } from 'suggestible-input/rank';

const NAMES = ['Ada Lovelace', 'Alan Turing', 'Barbara Liskov', 'Edsger Dijkstra', 'Grace Hopper'];
const people = NAMES.map((name, at) => ({ id: `U${at + 1}`, name, hue: at * 67 }));
const labels = ['bug', 'design', 'docs', 'help wanted', 'security'].map((name, at) => ({
  id: `L${at + 1}`,
  name,
  hue: at * 71,
}));

export type Coloured = (typeof people)[number];

const reply = <Answer>(answer: Answer) => new Promise<Answer>((resolve) => setTimeout(resolve, 300, answer));

const endpointFor = (table: Coloured[]) => ({
  search: (query: string) =>
    reply(
      query
        ? createRanker(table)
            .search(query)
            .map(({ item }) => item)
        : [...table],
    ),
  load: (ids: string[]) => reply(table.filter(({ id }) => ids.includes(id))),
});

async function createLabel(name: string) {
  if (name.length > 20) throw new Error('At most 20 characters.');
  const label = { id: `L${labels.length + 1}`, name, hue: labels.length * 71 };
  labels.push(label);
  return reply(label);
}

export const tracker = {
  people: endpointFor(people),
  labels: { ...endpointFor(labels), create: createLabel },
};

/** A saved ticket holds only ids. */
export const saved = { assignee: 'U5', labels: ['L1', 'L3'], watchers: ['qa@example.com'] };
