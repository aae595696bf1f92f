const regions = new Intl.DisplayNames('en', { type: 'region' });
const names: Record<string, string> = {};

/** Canada for `CA`. */
export const countryName = (code: string) => (names[code] ??= regions.of(code) ?? code);
