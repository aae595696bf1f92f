// Other people's libraries, as functions from a name to what someone might type for it.
import { createRequire } from 'node:module';
import anyAscii from 'any-ascii';
import layouts from 'convert-layout';
import cyrillicToTranslit from 'cyrillic-to-translit-js';
import { convertHangulToQwerty, convertQwertyToHangul } from 'es-hangul';
import greek from 'greek-utils';
import hepburn from 'hepburn';
import iuliia from 'iuliia';
import { Converter } from 'opencc-js';
import { transliterate } from 'transliteration';
import { toRomaji } from 'wanakana';
import { plain } from './queries.js';

/** The library has only the keys that give one character, so `toKeys` takes off what needs a dead key. */
const layoutOf = ({ toEn, fromEn }, toKeys = String) => ({
  toUs: (name) => toEn(toKeys(name)),
  fromUs: (name) => fromEn(plain(name)),
});

// convert-layout's Arabic table is out of step from its first two-letter key, so this one is used. It expects a browser.
globalThis.self = globalThis;
const keyboards = new (createRequire(import.meta.url)('simple-keyboard-layouts').default)();

/** Pairs a layout's keys with those in the same places of the US one. */
function layoutFromRows(keyboard) {
  const keysOf = ({ layout }) => [...layout.default, ...layout.shift].flatMap((row) => row.split(' '));
  const [own, us] = [keyboard, keyboards.get('english')].map(keysOf);
  const retype = (from, to) => (text) => text.replace(/./g, (key) => to[from.indexOf(key)] ?? key);
  return layoutOf({ toEn: retype(own, us), fromEn: retype(us, own) });
}

export const LAYOUTS = {
  ar: layoutFromRows(keyboards.get('arabic')),
  el: layoutOf(layouts.gr, plain),
  he: layoutOf(layouts.he),
  ko: {
    toUs: convertHangulToQwerty,
    fromUs: (name) => plain(name).replace(/[a-z]+/g, typeKorean),
  },
  ru: layoutOf(layouts.ru),
  uk: layoutOf(layouts.uk),
};

/** es-hangul throws on some runs of keys that make no syllable. Those stay single letters. */
function typeKorean(keys) {
  try {
    return convertQwertyToHangul(keys);
  } catch {
    return layouts.kr.fromEn(keys);
  }
}

const ANY_SCRIPT = { 'any-ascii': anyAscii, transliteration: (name) => transliterate(name) };
const iuliiaAs = (schema) => (name) => iuliia.translate(name, schema);
const translitAs = (preset) => (name) => cyrillicToTranslit({ preset }).transform(name);

export const ROMANISERS = {
  ru: {
    'iuliia, passports (ICAO)': iuliiaAs(iuliia.ICAO_DOC_9303),
    'iuliia, BGN/PCGN': iuliiaAs(iuliia.BGN_PCGN),
    'iuliia, Wikipedia': iuliiaAs(iuliia.WIKIPEDIA),
    'iuliia, GOST 7.79 A': iuliiaAs(iuliia.GOST_779),
    'iuliia, GOST 7.79 B': iuliiaAs(iuliia.GOST_779_ALT),
    'cyrillic-to-translit-js': translitAs('ru'),
    ...ANY_SCRIPT,
  },
  uk: { 'cyrillic-to-translit-js': translitAs('uk'), ...ANY_SCRIPT },
  el: {
    'greek-utils, Greeklish': (name) => greek.toGreeklish(name),
    'greek-utils, by sound': (name) => greek.toPhoneticLatin(name),
    'greek-utils, by letter': (name) => greek.toTransliteratedLatin(name),
    ...ANY_SCRIPT,
  },
  ja: { wanakana: (name) => toRomaji(name), hepburn: hepburn.fromKana, ...ANY_SCRIPT },
};

export const VARIANTS = [
  {
    title: 'traditional for simplified',
    code: 'zh',
    listed: 'zh',
    convert: Converter({ from: 'cn', to: 'tw' }),
  },
  {
    title: 'simplified for traditional',
    code: 'zh',
    listed: 'zh-Hant',
    convert: Converter({ from: 'tw', to: 'cn' }),
  },
  { title: 'old forms for new', code: 'ja', listed: 'ja', convert: Converter({ from: 'jp', to: 't' }) },
];
