import { combine } from './combine.js';

/**
 * The ways to read a query in Latin letters. Each of the `rules` is `pattern:option,option`, with the likeliest
 * option first. At each place the first rule that fits is taken.
 */
export function fromLatin(query: string, rules: string): string[] {
  const text = query.toLowerCase();
  if (!/[a-z]/.test(text)) return [];
  const table = rules.split(/\s+/).map((rule) => rule.split(/[:,]/));
  const parts = text.matchAll(new RegExp(table.map(([pattern]) => `(${pattern})|`).join('') + '.', 'g'));
  return combine([...parts].map((part) => table[part.indexOf(part[0], 1) - 1]?.slice(1) ?? [part[0]]));
}
