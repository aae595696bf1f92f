import { MAX_NAME_LENGTH } from '../limits.js';
import type { MatchRange } from '../types.js';

/** The classic rule: the name holds the query's characters in order, ignoring case and nothing else. */
export function findLiteral(name: string, query: string): MatchRange[] | undefined {
  const searched = name.slice(0, MAX_NAME_LENGTH);
  const lower = searched.toLowerCase();
  let spans: MatchRange[] = [];
  let end = 0;
  for (const character of query.toLowerCase()) {
    const at = lower.indexOf(character, end);
    if (at < 0) return;
    spans.push([at, (end = at + character.length)]);
  }
  // İ is the one character that is longer in lower case, so each moves what follows it by one.
  for (const { index } of searched.matchAll(/İ/g))
    spans = spans.map(([start, end]) => [start > index ? start - 1 : start, end > index + 1 ? end - 1 : end]);
  return spans;
}
