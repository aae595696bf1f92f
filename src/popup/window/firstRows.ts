/** What a row is taken to measure until one has been laid out, in pixels. */
export const GUESSED_HEIGHT = 36;

/** Enough rows to fill a list of the default height. More are drawn at once for a list that needs them. */
const FIRST_ROWS = 13;

/** What the first rows tell of the whole list, in pixels. */
export interface Sample {
  /** The height of a row: its own if it was among the first, and otherwise the usual one. */
  heightAt: (index: number) => number;
  padding: number;
  listHeight: number;
}

/** The indexes of the rows that a long list opens with: those around the highlighted one. */
export function firstIndexes(count: number, highlightedIndex: number): number[] {
  const from = Math.max(0, Math.min(highlightedIndex - Math.floor(FIRST_ROWS / 2), count - FIRST_ROWS));
  return Array.from({ length: Math.min(FIRST_ROWS, count) }, (_, at) => from + at);
}

/** Measures the first rows, leaves room around them for the rest of `count`, and scrolls one to the centre. */
export function placeFirstRows(list: HTMLElement, count: number, centredIndex: number | undefined) {
  const box = list.firstElementChild as HTMLElement;
  const rows = [...box.querySelectorAll<HTMLElement>(':scope > ul, :scope > div > ul')];
  const from = Number(rows[0]?.dataset.index);
  const heights = rows.map((row) => heightOf(row) || GUESSED_HEIGHT);
  const usual = [...heights].sort((a, b) => a - b)[Math.floor(heights.length / 2)] ?? GUESSED_HEIGHT;

  const top = from * usual;
  const bottom = heights.reduce((sum, height) => sum + height, top);
  const total = bottom + (count - from - rows.length) * usual;
  Object.assign(box.style, { paddingTop: `${top}px`, height: `${total}px` });

  // With no stylesheet, or no limit to its height, the list would not scroll and every row would be in view.
  if (list.clientHeight > 0 && list.clientHeight >= list.scrollHeight) {
    Object.assign(list.style, { maxHeight: '80vh', overflowY: 'auto' });
  }
  const padding = parseFloat(getComputedStyle(list).paddingTop) || 0;
  const listHeight = list.clientHeight;
  const centred = centredIndex === undefined ? undefined : rows[centredIndex - from];
  if (centred) list.scrollTop = padding + centred.offsetTop + (centred.offsetHeight - listHeight) / 2;

  const viewTop = list.scrollTop - padding;
  const isFilled = top <= Math.max(viewTop, 0) && bottom >= Math.min(viewTop + listHeight, total);
  const sample: Sample = { heightAt: (index) => heights[index - from] ?? usual, padding, listHeight };
  return { sample, isFilled };
}

/** `offsetHeight` is rounded, which adds up over many rows. The rectangle is exact, unless a transform scales it. */
function heightOf(row: HTMLElement): number {
  const { height } = row.getBoundingClientRect();
  const rounded = row.offsetHeight;
  return Math.abs(height - rounded) < 1 ? height : rounded;
}
