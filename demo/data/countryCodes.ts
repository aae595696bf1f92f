const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** Unions, and codes for tests and for the unknown. */
const NOT_PLACES = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];

const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

/** A retired code, such as `SU`, is read as its successor. */
const isCurrent = (code: string) => new Intl.Locale(`und-${code}`).region === code;

/** Every country and territory that the browser can name. */
export const countryCodes = LETTERS.flatMap((a) => LETTERS.map((b) => a + b)).filter(
  (code) => names.of(code) && isCurrent(code) && !NOT_PLACES.includes(code),
);
