import fc from 'fast-check';
import * as locales from 'suggestible-input/locales';
import { createRanker } from 'suggestible-input/rank';
import { describe, expect, test } from 'vitest';
import { readPage } from '../project/support/pages.js';
import { check } from '../support/property.js';

/** For each locale, names and what people type for them. */
const TYPED = {
  ru: {
    Хабаровск: ['[f,fhjdcr', '{f,fhjdcr', 'khabarovsk', 'Habarovsk', 'xabarovsk'],
    Ёжик: ['`;br', '~;br', 'yozhik', 'ezhik', 'ëžik'],
    Люберцы: ['k.,thws', 'K><THWS', 'lyubertsy', 'liubertcy', 'ljubercy'],
    Щёлково: ['shchyolkovo', 'schelkovo', 'ŝëlkovo'],
    Тольятти: ["tol'yatti", 'tolyatti', 'toliatti'],
    'Нижний Новгород': ['yb;ybq yjdujhjl', 'nizhny novgorod', 'novgorod nizhnii', 'nijniy'],
    Электросталь: ["'ktrnhj", 'elektrostal', 'элекnhjcnfkm'],
    Excel: ['учсуд', 'Учсуд'],
    'Node.js': ['тщвуюоы'],
  },
  uk: {
    Київ: ['rb]d', 'kyiv', 'kyyiv', 'kyjiv'],
    Ґудзик: ['\\elpbr', 'gudzyk'],
    "Кам'янське": ['rfv`zycmrt', 'kamianske', "kam'yans'ke"],
    Євпаторія: ['"dgfnjhsz', 'yevpatoriia', 'jevpatorija'],
    Згурівка: ['zghurivka', 'zgurivka'],
    Хмельницький: ['khmelnytskyi', 'hmelnickij'],
    Slack: ['ідфсл'],
  },
  el: {
    Ηράκλειο: ['Hr;akleio', 'irakleio', 'iraklio', 'hrakleio', 'Ērákleio'],
    Ναύπλιο: ['nafplio', 'nayplio', 'nauplio'],
    Ψυχικό: ['cyxik;o', 'psychiko', 'psihiko', 'psyxiko'],
    Ξάνθη: ['j;anuh', 'xanthi', 'ksanthi', '3an8h'],
    Μπάμπης: ['babis', 'mpampis', 'Mp;amphw'],
    Windows: ['ςινδοςσ'],
    Quora: [':θορα'],
  },
  he: {
    'תל אביב': [',k tchc', ',K TCHC'],
    חוף: ['ju;'],
    עץ: ['g.'],
    Excel: ['קסבקך', 'Eסבקך'],
    Twitter: ["א'ןאאקר"],
  },
  ar: {
    جدة: ['[]m'],
    ذهب: ['`if'],
    إربد: ['Yvf]', 'hvf]'],
    سلام: ['sbl', 'sghl', 'SGHL'],
    Github: ['لهفاعلا'],
    Night: ['ىهلاف', 'آهلاف'],
  },
  ko: {
    서울: ['tjdnf', 'Tjdnf', 'TJDNF'],
    닭갈비: ['ekfrrkfql'],
    까치: ['Rkcl'],
    의왕: ['dmldhkd'],
    Excel: ['ㄷㅌㅊ디', 'ㄸㅌㅊ디'],
    Chrome: ['초개ㅡㄷ'],
  },
  ja: {
    とうきょう: ['toukyou', 'tokyo', 'Tōkyō', 'tôkyô', 'tookyoo'],
    しんじゅく: ['shinjuku', 'sinzyuku', 'shinnjuku', 'ｓｈｉｎｊｕｋｕ'],
    しんばし: ['shimbashi', 'sinbasi'],
    まっちゃ: ['matcha', 'maccha', 'mattya', 'maxtutya'],
    こんにゃく: ['konnyaku', "kon'nyaku"],
    コーヒー: ['ko-hi-', 'kōhī', 'koohii', 'kohi'],
    パーティー: ['pa-thi-', 'pātī', 'paatii'],
    ソファ: ['sofa', 'sofuxa'],
    渡邊: ['渡辺', '渡邉'],
    山崎: ['山﨑'],
    吉田: ['𠮷田'],
  },
  zh: { 臺灣: ['台灣', '台湾'], 台中: ['臺中'], 广东: ['廣東'], 國立臺北大學: ['台北', '国立台北大学'] },
};

function searchIn(code, names = Object.keys(TYPED[code])) {
  const ranker = createRanker(names, { respell: locales[code].respell });
  return (query) => ranker.search(query, { dropWeak: true });
}

describe.each(Object.keys(TYPED))('%s', (code) => {
  const search = searchIn(code);
  const cases = Object.entries(TYPED[code]).flatMap(([name, all]) => all.map((query) => [query, name]));

  test.each(cases)('%s finds %s', (query, name) => {
    const [first] = search(query);
    expect(first?.item).toBe(name);
    expect(first.ranges).not.toEqual([]);
  });

  test('any text has a bounded list of readings', () => {
    const unit = fc.oneof(fc.constantFrom(...cases.flat().join('')), fc.constantFrom(...'$&\\[(\n\ud800'));
    const property = fc.property(fc.string({ unit, maxLength: 40 }), (query) => {
      const readings = locales[code].respell(query);
      expect(readings.length).toBeLessThan(250);
      expect(readings.filter((text) => typeof text !== 'string' || text.includes('undefined'))).toEqual([]);
    });
    check(property, 100);
  });
});

test.each([
  ['ru', '[f,fhjdcr', 'Хабаровск'],
  ['ru', 'shchyolkovo', 'Щёлково'],
  ['ru', 'nizhniy novgorod', 'Нижний Новгород'],
  ['ru', 'тщвуюоы', 'Node.js'],
  ['uk', 'khmelnytskyi', 'Хмельницький'],
  ['el', 'Hr;akleio', 'Ηράκλειο'],
  ['el', 'psychiko', 'Ψυχικό'],
  ['he', ',k tchc', 'תל אביב'],
  ['ar', '[]m', 'جدة'],
  ['ko', 'ekfrrkfql', '닭갈비'],
  ['ja', 'shinjuku', 'しんじゅく'],
  ['ja', 'matcha', 'まっちゃ'],
])('in %s, every key of %s lists %s', (code, query, name) => {
  const search = searchIn(code, [name]);
  const beginnings = [...query].map((_, at) => query.slice(0, at + 1));
  expect(beginnings.filter((text) => !search(text).some(({ item }) => item === name))).toEqual([]);
});

test('a Japanese name is found by a reading that is its keyword', () => {
  const ranker = createRanker(['東京'], { getKeywords: () => 'とうきょう', respell: locales.ja.respell });
  expect(ranker.search('tokyo')).toHaveLength(1);
  expect(searchIn('ja', ['東京'])('tokyo')).toEqual([]);
  expect(searchIn('ja', ['ドイツ語'])('doitsu')).toHaveLength(1);
});

test('every Korean syllable comes back from its keys', () => {
  const { respell } = locales.ko;
  const syllables = Array.from({ length: 11_172 }, (_, at) => String.fromCharCode(0xac00 + at)).join('');
  expect(respell(respell(syllables)[0])).toContain(syllables);
});

test("the manual's examples hold", () => {
  const rows = [
    ...readPage('docs/locales.md').prose.matchAll(/^\| `(\w\w)` +\|[^|]+\| `(.+?)` +\| (\S+) +\|$/gm),
  ];
  expect(rows.length).toBeGreaterThan(10);
  for (const [, code, query, name] of rows) expect(searchIn(code, [name])(query), query).toHaveLength(1);
});
