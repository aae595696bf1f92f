import { findLiteral } from './match/findLiteral.js';
import type { Found, Hit } from './match/types.js';
import { fieldsAt, nameAt, type ListIndex } from './sieve/listIndex.js';
import { toFields, type Field } from './text/fields.js';
import { toGraphemes } from './text/toRanges.js';
import type { Match, MatchRange } from './types.js';

/** Folding changes lengths, so each letter that matched in a field is traced back to its character. */
const spansIn = ({ start, origins }: Field, { spans }: Found) =>
  spans
    .filter(([from]) => from >= start && from < start + origins.length)
    .map(([from, to]): MatchRange => [origins[from - start]!, origins[to - start - 1]! + 1]);

/** Says which parts of an entry matched: those of its name and, if asked, those of its keywords. */
export function markMatch<Item>(
  index: ListIndex<Item>,
  { id, found }: Hit,
  query: string,
  markKeywords: boolean,
): Match<Item> {
  const [name, ...keywords] = toFields(
    markKeywords ? fieldsAt(index, id) : [nameAt(index, id)],
    index.starts[id]!,
  );
  const { isAsWritten, spans } = found;
  const item = index.items[id]!;
  const ranges = toGraphemes(name!.text, isAsWritten ? spans : spansIn(name!, found));
  if (!markKeywords) return { item, ranges };

  const matched = keywords.flatMap((field) => {
    const { text } = field;
    // A query of symbols alone is sought in the keywords only when the name lacks it.
    const marks = isAsWritten ? spans.length === 0 && findLiteral(text, query.trim()) : spansIn(field, found);
    return marks && marks.length > 0 ? { text, ranges: toGraphemes(text, marks) } : [];
  });
  return { item, ranges, keywords: matched };
}
