/** What a screen reader would read in an element: nothing hidden, and a space wherever a line breaks. */
export const wordsOf = (element: Element) =>
  [...element.childNodes].map(read).join('').replace(/\s+/g, ' ').trim();

function read(node: Node): string {
  if (node.nodeType !== node.ELEMENT_NODE) return node.nodeType === node.TEXT_NODE ? node.nodeValue! : '';
  const element = node as Element;
  const { display } = getComputedStyle(element);
  if (display === 'none' || element.matches('[aria-hidden=true]')) return '';
  const label = element.getAttribute('aria-label') ?? element.getAttribute('alt');
  const words = label ?? [...element.childNodes].map(read).join('');
  const isInline = label === null && element.localName !== 'br' && (display === 'inline' || !display);
  return isInline ? words : ` ${words} `;
}
