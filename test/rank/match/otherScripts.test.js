import { testRules } from './support.js';

testRules({
  'a word that begins the query stands for it': [
    ['대구광역시', ['대구'], ['대전', '광주']],
    ['京都府', ['京都'], ['東京']],
    ['경기도 성남시', ['경기도 성남'], ['경상북도 성주']],
  ],
  'a short word is no abbreviation of whatever starts and ends like it': [
    ['구름다리체육센터가', [], ['가평', '나주']],
    ['גשרמנדלים', [], ['מלון גם']],
    ['بستانكبير', [], ['طريق بر']],
  ],
});
