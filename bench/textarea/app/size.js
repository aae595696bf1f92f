/** Every contender has a box of this size and font, so that each lays out the same text. */
export const SIZE = { boxSizing: 'border-box', width: 600, height: 160, font: '16px/24px sans-serif' };
