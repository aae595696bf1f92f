import { fromLatin } from './fromLatin.js';
import { switchLayout } from './switchLayout.js';

/** ЙЦУКЕН. */
const LAYOUT = 'йцукенгшщзхъфывапролджэячсмитьбю.ё\\ХЪЖЭБЮ,Ё/"?';

/**
 * BGN/PCGN, ICAO 9303, GOST 7.79 and the spellings of chat. The ranker reads й as и and ё as е, so one of each
 * pair stands for both. A soft sign is often left out, and the last letter may be the first of two.
 */
const LATIN = `shch?|shh|šč|ŝ:щ sch:щ,сч,ш sh:ш,щ š:ш ch|č:ч zh|ž:ж kh:х tch:тч ts|tc|cz:ц,тс â:я û:ю è:э ë:ё
  iia:ия ia:ия,я,иа,ья iu:ю,иу,ью ie:ие,ье,е [yj]a:я,ья,йа [yj]u:ю,ью [yj]o:ё,йо,ьо [yj]e:е,ье,ые,йе
  y\\b:й,ы,ий,ый,я,ю,е y:ы,й j:й,ж,дж,я,ю i:и,ы e:е,э l(?![aeiou]):л,ль n\\b:н,нь ['’ʹ\`]:ь,ъ, ["ʺ]:ъ
  s$:с,ш,щ z$:з,ж k$:к,х c:ц,к,ч x:кс,х
  a:а b:б d:д f:ф g:г h:х k|q:к l:л m:м n:н o:о p:п r:р s:с t:т u:у v|w:в z:з`;

export const respell = (query: string) => [
  ...switchLayout(query, LAYOUT),
  ...fromLatin(query.normalize(), LATIN),
];
