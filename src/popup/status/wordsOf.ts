import { isLaidOut } from '../isLaidOut.js';

/** Elements that say nothing to what holds them. */
const SILENT = '[aria-hidden=true], [hidden], [inert], script, style, template';

const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=radio], [type=hidden], [type=password])';

/** In the value of CSS `content`: a picture, a string, and all that comes before a slash. */
const PICTURE = /url\(".*?"\)/g;
const STRING = /"((?:[^"\\]|\\.)*)"/g;
const BEFORE_SLASH = /^("([^"\\]|\\.)*"|[^"/])*\//;

/**
 * What a screen reader would read in an element, if it did not hold `skipped`. This follows the browsers'
 * accessible name computation as far as the content of a label or a message calls for.
 */
export function wordsOf(top: Element, skipped?: Element): string {
  // What is invisible as a whole, as in a dialog that has yet to show, hides no part of itself from the rest.
  const topVisibility = styleOf(top).visibility;

  /** Inside a part that `aria-labelledby` refers to, hidden text counts and further references do not. */
  function read(element: Element, isReferred: boolean): string {
    if (element === skipped || element.localName === 'br') return ' ';
    const { display, visibility } = styleOf(element);
    const mayHide = !isReferred && element !== top;
    if (mayHide && (display === 'none' || element.matches(SILENT))) return '';
    const isVisible = !mayHide || visibility === topVisibility || visibility === 'visible';

    const stated = isVisible && ((!isReferred && readReferred(element)) || statedBy(element));
    if (stated) return ` ${stated} `;

    let words = '';
    for (const child of element.childNodes) {
      if (child.nodeType === child.ELEMENT_NODE) words += read(child as Element, isReferred);
      else if (child.nodeType === child.TEXT_NODE && isVisible) words += child.nodeValue;
    }
    if (isVisible) words = generated(element, '::before') + words + generated(element, '::after');
    if (isVisible && !words.trim()) words += element.getAttribute('title') ?? '';
    return /^(inline|contents|ruby|)$/.test(display) ? words : ` ${words} `;
  }

  function readReferred(element: Element): string {
    const root = element.getRootNode() as Partial<Document>;
    const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
    const parts = ids.flatMap((id) => root.getElementById?.(id) ?? []);
    return parts
      .map((part) => read(part, true))
      .join(' ')
      .trim();
  }

  return read(top, false).replace(/\s+/g, ' ').trim();
}

const styleOf = (element: Element, side?: string) =>
  (element.ownerDocument.defaultView ?? globalThis).getComputedStyle(element, side);

/** What an element says in place of its content: a control's value, its `aria-label`, or a picture's text. */
function statedBy(element: Element): string | null | undefined {
  if (element.matches(TEXT_FIELD)) return (element as HTMLInputElement).value;
  if (element.matches('select')) return (element as HTMLSelectElement).selectedOptions[0]?.text;
  const title = element.localName === 'svg' ? element.querySelector('title')?.textContent : undefined;
  return element.getAttribute('aria-label')?.trim() || element.getAttribute('alt') || title;
}

/** The text that CSS adds, such as the star of a required field. What follows a slash is said in its place. */
function generated(element: Element, side: '::before' | '::after'): string {
  if (!isLaidOut(element.ownerDocument)) return '';
  const { content, display } = styleOf(element, side);
  const said = display === 'none' ? '' : content.replace(PICTURE, '').replace(BEFORE_SLASH, '');
  const text = [...said.matchAll(STRING)].map(([, string = '']) => string.replace(/\\(.)/g, '$1')).join('');
  return text && display !== 'inline' ? ` ${text} ` : text;
}
