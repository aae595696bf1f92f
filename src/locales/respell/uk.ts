import { fromLatin } from './fromLatin.js';
import { switchLayout } from './switchLayout.js';

/** The Ukrainian ЙЦУКЕН. */
const LAYOUT = 'йцукенгшщзхїфівапролджєячсмитьбю.\'ґХЇЖЄБЮ,₴Ґ"?';

/**
 * The national system of 2010, BGN/PCGN, the scholarly one, and informal spellings. The ranker reads й as
 * и and ї as і. The national system has no soft sign, and the last letter may be the first of two.
 */
const LATIN = `shch?|šč:щ sch:щ,ш sh:ш,щ š:ш ch|č:ч zgh:зг zh|ž:ж kh:х tsk|ck:цьк,тськ ts:ц,тс sk:ськ,ск zk:зьк,зк
  iia:ія ia:я,ія,іа iu:ю,іу ie:є,іє [yj]a:я,ья,иа [yj]u:ю,ью [yj]e:є,ьє,ие [yj]o:йо,ьо ji|ï:ї yi:ий,ї,иї
  y$:и,я,ю,є,ї y:и,і j:й,ж,дж i:і,и e:е,є g:г,ґ h:г,х l(?![aeiouy]):л,ль n\\b:н,нь ['’ʹ\`]:ь, "\\b:
  s$:с,ш,щ z$:з,ж k$:к,х c:ц,к,ч x:кс,х
  a:а b:б d:д f:ф k|q:к l:л m:м n:н o:о p:п r:р s:с t:т u:у v|w:в z:з`;

export const respell = (query: string) => [
  ...switchLayout(query, LAYOUT),
  ...fromLatin(query.normalize(), LATIN),
];
