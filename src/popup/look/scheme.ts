import { inkOf, isReadable, paperOf } from './colours.js';

/** A page is dark when what lies behind the field is no lighter than this. */
const DARK = 0.3;

/** Without `light-dark()` the stylesheet has one scheme, and jsdom has none. */
const hasSchemes = () => globalThis.CSS?.supports?.('color', 'light-dark(red, red)');

export const canBeRead = (element: Element) => isReadable(inkOf(element), paperOf(element));

/** The user's preference for a dark scheme, in the element's own window. */
export const darkPreference = (element: Element) =>
  element.ownerDocument.defaultView?.matchMedia?.('(prefers-color-scheme: dark)');

/** Whether the page's `color-scheme` settles the matter: it names one scheme, or the user prefers its dark one. */
function isDeclared(root: HTMLElement): boolean {
  const schemes = getComputedStyle(root).colorScheme.split(' ');
  const [hasLight, hasDark] = [schemes.includes('light'), schemes.includes('dark')];
  if (!hasLight || !hasDark) return hasLight || hasDark;
  return Boolean(darkPreference(root)?.matches);
}

/** Turns roots dark on a page that is dark by its own classes, and has not said so in `color-scheme`. */
export function matchPageScheme(roots: HTMLElement[]): void {
  if (!hasSchemes()) return;
  for (const { style } of roots) style.colorScheme = '';
  const onDark = roots.filter((root) => !isDeclared(root) && paperOf(root).lightness < DARK);
  for (const { style } of onDark) style.colorScheme = 'dark';
  keepReadable(roots.map((root) => [root.firstElementChild ?? root, root]));
}

/**
 * A class or a variable may set the text's colour or the background alone. If that leaves an element
 * unreadable, this gives `themed` the scheme in which our half of the pair suits theirs, if there is one.
 */
export function keepReadable(pairs: [element: Element, themed: HTMLElement][]): void {
  if (!hasSchemes()) return;
  let unreadable = pairs.map(([element, { style }]) => ({ element, style, original: style.colorScheme }));
  for (const scheme of ['dark', 'light', undefined]) {
    unreadable = unreadable.filter(({ element }) => !canBeRead(element));
    for (const { style, original } of unreadable) style.colorScheme = scheme ?? original;
  }
}
