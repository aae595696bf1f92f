// The two-set layout of KS X 5002. Each list has the keys of its letters, in Unicode's order.
const CONSONANTS = 'r R rt s sw sg e E f fr fa fq ft fx fv fg a q Q qt t T d w W c z x v g';
const VOWELS = 'k o i O j p u P h hk ho hl y n nj np nl b m ml l';

/** Where Unicode starts the letters that stand alone, and the first, middle and last letters of a syllable. */
const ALONE = 0x3131;
const FIRST = 0x1100;
const MIDDLE = 0x1161;
const LAST = 0x11a8;

/** The keys of a syllable, or else any key. A consonant before a vowel belongs to the next syllable. */
const SYLLABLE =
  /([ac-gq-tv-xzEQRTW])(h[kol]|n[jpl]|ml|[bh-puyOP])(?:(rt|s[wg]|f[raqtxvg]|qt|[ac-gq-tv-xzRT])(?![bh-puyOP]))?|./g;

/** Shift changes only these seven keys. */
const UNSHIFTED = /[^QWERTOP]/g;

export function respell(query: string): string[] {
  const consonants = CONSONANTS.split(' ');
  const middles = VOWELS.split(' ');
  const firsts = consonants.filter((keys) => keys.length === 1);
  const lasts = consonants.filter((keys) => !'EQW'.includes(keys));
  const alone = [...consonants, ...middles];

  const letter = (start: number, list: string[], keys = '') =>
    list.includes(keys) ? String.fromCharCode(start + list.indexOf(keys)) : keys;
  const toSyllable = (keys: string, first?: string, middle?: string, last?: string) =>
    first
      ? letter(FIRST, firsts, first) + letter(MIDDLE, middles, middle) + letter(LAST, lasts, last)
      : letter(ALONE, alone, keys);
  const toKorean = (keys: string) => keys.replace(SYLLABLE, toSyllable).normalize();

  const keys = query.normalize('NFD').replace(/./g, (typed) => {
    const code = typed.charCodeAt(0);
    return (
      alone[code - ALONE] ?? firsts[code - FIRST] ?? middles[code - MIDDLE] ?? lasts[code - LAST] ?? typed
    );
  });
  // A capital is a key of its own, unless Caps Lock or a phone made it.
  const shifted = keys.replace(UNSHIFTED, (key) => key.toLowerCase());
  return [keys, toKorean(shifted), toKorean(keys.toLowerCase())];
}
