import { MAX_NAME_LENGTH } from '../limits.js';
import type { MatchRange } from '../types.js';

/** Text in which each character is a grapheme: Latin, Greek, Cyrillic, Chinese and Korean with no loose accents. */
const SIMPLE = /^[ -˿Ͱ-҂Ḁ-῾‐-‧一-鿿가-힣]*$/;

/**
 * A grapheme of a living script, for browsers with no `Intl.Segmenter`: after any prefixed signs, a character, a run of flags or the start of a Korean syllable,
 * and then any Indic conjuncts, joined emoji, marks and Korean vowels and finals.
 */
const GRAPHEMES =
  /[\u0600-\u0605\u06dd\u08e2\u0d4e]*(?:\r\n|\p{RI}+|[\u1100-\u115f]+[가-힣]?|[^])(?:[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d][\p{M}\u200d]*\p{Lo}|\u200d\p{So}|[\p{M}\p{Gr_Ext}\p{EMod}\u200d\u0e33\u0eb3\u1160-\u11ff])*/gu;

/** Made on first need: it takes 10 ms to load, and microseconds for each grapheme. */
let segmenter: Intl.Segmenter | undefined;

/** Gives a function for the grapheme of `text` that holds an offset. */
function graphemesOf(text: string): (offset: number) => { index: number; segment: string } {
  if (Intl.Segmenter) {
    const segments = (segmenter ??= new Intl.Segmenter()).segment(text);
    return (offset) => segments.containing(offset)!;
  }
  const segments = Array.from(text.matchAll(GRAPHEMES), ({ 0: segment, index }) => ({ index, segment }));
  return (offset) => segments.findLast(({ index }) => index <= offset)!;
}

/** Widens spans of `name` to whole graphemes, and joins those that touch. */
export function toGraphemes(name: string, spans: MatchRange[]): MatchRange[] {
  let graphemeAt: ReturnType<typeof graphemesOf> | undefined;
  const ranges: MatchRange[] = [];
  for (let [start, end] of spans.sort((a, b) => a[0] - b[0])) {
    if (!SIMPLE.test(name.slice(start && start - 1, end + 1))) {
      // The slice leaves room for the rest of a grapheme that straddles the end of the searched part.
      graphemeAt ??= graphemesOf(name.slice(0, 2 * MAX_NAME_LENGTH));
      const { index, segment } = graphemeAt(end - 1);
      start = graphemeAt(start).index;
      end = index + segment.length;
    }
    const last = ranges.at(-1);
    if (last && last[1] >= start) last[1] = Math.max(last[1], end);
    else ranges.push([start, end]);
  }
  return ranges;
}
