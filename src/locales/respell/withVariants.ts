import { combine } from './combine.js';

/** The query with characters changed for their variants. `table` has groups of variants, parted by white space. */
export function withVariants(query: string, table: string): string[] {
  const groups = table.split(/\s+/);
  // Someone who writes one character in another form mostly writes them all so, and so its own form comes last.
  return combine(
    [...query].map((own) => {
      const group = groups.find((variants) => variants.includes(own)) ?? '';
      return [...group.replace(own, ''), own];
    }),
  );
}
