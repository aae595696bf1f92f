/** By language: a country, its keys on a US keyboard layout, and its spelling in Latin letters. */
export const respellings: Record<string, { name: string; layout?: string; latin?: string }> = {
  ar: { name: 'مصر', layout: 'lwv' },
  el: { name: 'Ελλάδα', layout: 'ell;ada', latin: 'ellada' },
  he: { name: 'גרמניה', layout: 'drnbhv' },
  ja: { name: 'ドイツ', latin: 'doitsu' },
  ko: { name: '독일', layout: 'ehrdlf' },
  ru: { name: 'Германия', layout: 'uthvfybz', latin: 'germaniya' },
  uk: { name: 'Канада', layout: 'rfyflf', latin: 'kanada' },
};
