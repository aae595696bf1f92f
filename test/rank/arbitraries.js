import fc from 'fast-check';

export const SEEDED = { seed: 20_240_611 };

const textOf = (units, constraints) => fc.string({ unit: fc.constantFrom(...units), ...constraints });

/** So few letters that names and queries keep meeting, in every kind of match. */
const LETTERS = [...'aaabbcdeesstt'];

export const plainWord = textOf(LETTERS, { minLength: 1, maxLength: 7 });
export const plainText = fc.array(plainWord, { minLength: 1, maxLength: 3 }).map((words) => words.join(' '));

const AWKWARD = [
  ...'AÉéßİıΣς+#.’-  1２ﬁ서울성ガｶﾞ京',
  '\u0301',
  '\u200d',
  '\u094d',
  '\u093c',
  'क',
  '👩',
  '👨‍👩‍👧',
  '🇨🇦',
  '\ud83d',
  '\r\n',
];

/** Mostly letters, with all that folding changes mixed in. */
export const mixedText = textOf([...LETTERS, ...LETTERS, ...LETTERS, ...AWKWARD], {
  minLength: 1,
  maxLength: 14,
  size: 'max',
});

export const anyText = fc.oneof(
  mixedText,
  textOf(AWKWARD, { minLength: 1 }),
  fc.string({ unit: 'binary', minLength: 1 }),
  fc.string({ unit: 'grapheme', minLength: 1 }),
);

const EDITS = [
  (letters, at) => letters.toSpliced(at, 1),
  (letters, at, letter) => letters.toSpliced(at, 0, letter),
  (letters, at, letter) => letters.toSpliced(at, 1, letter),
  (letters, at) => letters.toSpliced(at, 2, ...letters.slice(at, at + 2).reverse()),
];

/** `text` with up to so many insertions, deletions, substitutions and swaps. */
export const misspelt = (text, maxLength) =>
  fc
    .array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(99), fc.constantFrom(...LETTERS)), { maxLength })
    .map((edits) =>
      edits
        .reduce((letters, [edit, at, letter]) => edit(letters, at % (letters.length || 1), letter), [...text])
        .join(''),
    );

/** A query that has something to do with one of `names`. */
export const queryFor = (names) =>
  fc.constantFrom(...names).chain((name) =>
    fc.oneof(
      misspelt(name, 3),
      misspelt(name.split(' ').reverse().join(' '), 1),
      // Some of its words cut short, perhaps with a stranger or a finishing space.
      fc
        .tuple(fc.shuffledSubarray(name.split(' ')), fc.nat(6), fc.oneof(plainWord, fc.constant('')))
        .map(([words, length, other]) =>
          [...words.map((word) => word.slice(0, length + 1)), other].join(' '),
        ),
      fc.constant(name.replace(/\B[aeiou]/g, '')),
      fc.subarray([...name]).map((letters) => letters.join('')),
      fc.tuple(fc.nat(5), fc.nat(9)).map(([start, length]) => name.slice(start, start + length + 1)),
    ),
  );

/** Long enough to span several of the sieve's blocks. */
export const listOf = (entry) => fc.array(entry, { minLength: 1, maxLength: 100, size: 'max' });

/** `[list, queries]`, where `nameOf` reads an entry of the list. */
export const searches = (entry, nameOf = (name) => name) =>
  listOf(entry).chain((list) =>
    fc.tuple(fc.constant(list), fc.array(queryFor(list.map(nameOf)), { minLength: 4, maxLength: 4 })),
  );
