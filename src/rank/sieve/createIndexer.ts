import { MAX_NAME_LENGTH } from '../limits.js';
import { hasDigraph } from '../text/digraphs.js';
import { addKey, createKeys, LONGEST_KEY, nextNumber, resizeKeys } from '../text/keys.js';
import { BETWEEN_KEYWORDS, keywordsOf } from '../text/keywordsOf.js';
import { nameOf } from '../text/nameOf.js';
import { weightOf } from '../text/weightOf.js';
import type { RankerOptions } from '../types.js';
import { createSifter } from './createSifter.js';
import { nameAt, type ListIndex } from './listIndex.js';
import { createSieve, fillBlock } from './sieve.js';

/** A list this short is indexed in one go, whatever the time allowed. */
const SHORT_LIST = 2048;

/** How many steps are taken between looks at the clock. */
const BATCH = 64;

/** A name whose first number is below zero. After any other word, as in AB-12, a hyphen is no minus sign. */
const NEGATIVE = /^\D*(?:(?:^|[\s(]|UTC|GMT)[-–]|−)\d/;

/** Gives a function that works on the index for about so many milliseconds, and returns it once it is whole. */
export function createIndexer<Item>(
  list: readonly Item[],
  { getName, getKeywords, getWeight }: RankerOptions<Item>,
) {
  const items = list.slice();
  const texts = { items, names: [] as string[], keywords: [] as string[] };
  const weights = getWeight && new Float64Array(items.length);
  const keys = createKeys();
  const starts = new Int32Array(items.length + 1);
  const lengths = new Uint16Array(items.length);
  const leads = new Uint16Array(items.length);
  /** By id. It is let go once the sieve is filled. */
  let hasDigraphs = new Uint8Array(items.length);
  const negatives = new Set<number>();
  /** A counting sort, by lead: first how many names there are of each, and then the next place for one. */
  let places: number[] = [];
  let characters = 0;
  let size = 0;
  let idAt: Int32Array;

  function readEntry(id: number) {
    const item = items[id]!;
    let name = nameOf(item, getName);
    if (!name.trim()) name = '';
    if (name !== item) texts.names[id] = name;
    if (!name) return;
    const keywords = keywordsOf(item, getKeywords);
    if (weights) weights[id] = weightOf(item, getWeight);
    characters += Math.min(name.length, MAX_NAME_LENGTH);
    size++;
    if (keywords) characters += (texts.keywords[id] = keywords.join(BETWEEN_KEYWORDS)).length;
  }

  function addText(id: number, text: string): boolean {
    const isSimple = addKey(keys, text);
    if (!isSimple && hasDigraph(text)) hasDigraphs[id] = 1;
    return isSimple;
  }

  function addKeys(id: number) {
    const name = nameAt(texts, id);
    const isSimple = addText(id, name);
    const start = starts[id]!;
    const length = (lengths[id] = keys.length - start);
    const lead = (leads[id] = isSimple ? length : nextNumber(keys.letters, start, keys.length) - start);
    if (lead < length && NEGATIVE.test(name)) negatives.add(id);
    if (name) places[lead] = (places[lead] ?? 0) + 1;
    if (id < texts.keywords.length)
      for (const keyword of texts.keywords[id]?.split(BETWEEN_KEYWORDS) ?? []) addText(id, keyword);
    starts[id + 1] = keys.length;
  }

  function givePlace(id: number) {
    if (nameAt(texts, id)) idAt[places[leads[id]!]!++] = id;
  }

  function* stages(): Generator<[step: (at: number) => void, count: number], ListIndex<Item>> {
    yield [readEntry, items.length];
    resizeKeys(keys, characters + LONGEST_KEY);
    yield [addKeys, items.length];
    // Spaces and punctuation took no room.
    resizeKeys(keys, keys.length + 1);
    let total = 0;
    places = places.map((count) => (total += count) - count);
    idAt = new Int32Array(size);
    yield [givePlace, items.length];
    const sieve = createSieve(size);
    const index = {
      ...texts,
      weights,
      keys,
      starts,
      lengths,
      leads,
      negatives,
      idAt,
      sift: createSifter(sieve),
    };
    yield [(block) => fillBlock(sieve, block, index, hasDigraphs), sieve.blocks];
    hasDigraphs = new Uint8Array();
    return index;
  }

  const work = stages();
  let stage = work.next();
  /** A step that throws is not counted, so it is taken again by the next call. */
  let done = 0;
  return (milliseconds: number): ListIndex<Item> | undefined => {
    const deadline = items.length > SHORT_LIST ? performance.now() + milliseconds : Infinity;
    for (; !stage.done; stage = work.next(), done = 0) {
      const [step, count] = stage.value;
      while (done < count) {
        step(done);
        if (++done % BATCH === 0 && performance.now() > deadline) return;
      }
    }
    return stage.value;
  };
}
