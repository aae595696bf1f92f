import { isSearchable } from '../../src/rank/limits.js';
import { createOrder } from '../../src/rank/match/createOrder.js';
import { createEntry, moveTo } from '../../src/rank/match/entry.js';
import { readingsOf } from '../../src/rank/match/readingsOf.js';
import { tiersOf } from '../../src/rank/match/tiersOf.js';
import { createIndexer } from '../../src/rank/sieve/createIndexer.js';

/** The positions of all matches, best first. It tries every kind on every entry: no sieve, no bar and no memory. */
export function slowSearch(entries, text, options, dropWeak) {
  if (!isSearchable(text)) return [];
  const index = createIndexer(entries, options)(Infinity);
  const readings = readingsOf(text);
  const chosen = new Map();

  function hitsOf(kind) {
    const hits = [...index.idAt].flatMap((id) => {
      const found = kind.find(moveTo(createEntry(index), id));
      return found ? { id, found, weight: index.weights?.[id] ?? 0 } : [];
    });
    return kind.gradeAll?.(hits) ?? hits;
  }

  const best = () => [...chosen.values()][0];
  const count = (kind, most) => Math.min(most, hitsOf(kind).length);
  for (const tier of tiersOf(
    { index, allowsTypos: options.typos ?? true, dropWeak, best, count },
    readings,
  )) {
    for (const { id, found } of tier.flatMap(hitsOf).sort(createOrder(index, readings[0])))
      if (!chosen.has(id)) chosen.set(id, found);
  }
  return [...chosen.keys()];
}
