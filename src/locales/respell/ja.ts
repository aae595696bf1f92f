import { fromLatin } from './fromLatin.js';
import { withVariants } from './withVariants.js';

/**
 * From Hepburn, Kunrei, Nihon and the keys of an input method to one spelling for each kana, in which x makes it
 * small. A long vowel may be marked, doubled or not shown at all.
 */
const LATIN = `nn(?![aiueoy])|n['’]|m(?=[bmp]):ん nn:んn,ん n$:ん,n n(?![aiueoy]):ん
  k(?=k)|s(?=s)|t(?=[tckpdg]|sh)|c(?=c)|p(?=p)|g(?=g)|d(?=d)|z(?=z)|j(?=j)|b(?=b)|f(?=f)|h(?=h)|[xl]ts?u:っ
  sh(?=i):s ch(?=i):t j(?=i):z,d ts(?=u):t f(?=u):h v(?=u):v sh:sy ch:ty jy?:zy ts:tux fy?:hux vy?:vux th:tex dh:dex
  t(?=i):tex,t d(?=i):dex,d t(?=u):t,tox d(?=u):dox,d d(?=yu):dex w(?=[ie]):ux wo:uxo,wo ye:ixe l:r,x c:k
  o[\u0304\u0302]|oo|ou|oh(?![aiueoy]):oー,oう,oお,oぅ u[\u0304\u0302]|uu:uー,uう aa:aー,aあ ii:iー,iい ee:eー,eえ
  [\u0304\u0302]:ー -:ー,- u(?=[aieo]):u,ux,uー i(?=[ey]):i,ix,iー e(?=i|yu):e,ex a:a,aー i:i,iー u:u,uー,uう e:e,eー o:o,oー,oう,oお`;

/** Each consonant, and its kana with a, i, u, e and o. `_` is none, and `Y` is the small kana of kya and its like. */
const ROWS = `_あいうえお kかきくけこ gがぎぐげご sさしすせそ zざじずぜぞ tたちつてと dだぢづでど nなにぬねの hはひふへほ
  bばびぶべぼ pぱぴぷぺぽ mまみむめも rらりるれろ yやいゆえよ wわゐうゑを vゔゔゔゔゔ xぁぃぅぇぉ Yゃぃゅぇょ`;

/** Today's forms, and the older ones that names keep. */
const VARIANTS = `高髙 崎﨑嵜 沢澤 斉斎齊齋 辺邊邉 浜濱 島嶋嶌 国國 広廣 桜櫻 竜龍 滝瀧 徳德 恵惠 栄榮 関關 真眞 富冨 吉𠮷 柳栁
  学學 会會 芸藝 条條 塩鹽 万萬 寿壽 実實 黒黑 瀬瀨 蔵藏 峰峯 渕淵 桧檜 舘館 薮藪 台臺 円圓 鉄鐵 気氣 ヶケがヵ`;

/** The start of a first syllable, which any vowel may follow. The ranker reads that of a later one by itself. */
const FIRST_CONSONANT = /^[b-df-hj-np-tv-z][hsy]?$/i;

/** Latin letters that are no syllable, nor the start of a last one. */
const UNREAD = /[a-z][^y]/;

const kana = (consonant: string, vowel: string) =>
  ROWS[ROWS.indexOf(consonant) + 1 + 'aiueo'.indexOf(vowel)]!;

function toSyllable(_: string, consonant: string, y: string, vowel: string): string {
  if (!consonant || !y) return kana(consonant || y || '_', vowel);
  return (consonant === 'x' ? '' : kana(consonant, 'i')) + kana('Y', vowel);
}

const toKana = (text: string) => text.replace(/([kgsztdnhbpmrwvx]?)(y?)([aiueo])/g, toSyllable);

export function respell(query: string): string[] {
  const text = query.normalize('NFKD');
  const spellings = FIRST_CONSONANT.test(text) ? [...'aiueo'].map((vowel) => text + vowel) : [text];
  const readings = spellings
    .flatMap((latin) => fromLatin(latin, LATIN))
    .map(toKana)
    .filter((reading) => !UNREAD.test(reading));
  return readings.length > 0 ? readings : withVariants(query, VARIANTS);
}
