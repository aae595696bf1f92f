/** The part of the page on show, and the corner that fixed positions count from, as client coordinates. */
export function measureViewport(document: Document) {
  // The corner is not always 0, 0: not beside a scrollbar on the left, nor in Safari when it is zoomed or
  // shows its keyboard. Measuring an element that stands there needs no list of such cases.
  const probe = document.documentElement.appendChild(document.createElement('div'));
  probe.style.cssText = 'position:fixed;inset:0;margin:0';
  const corner = probe.getBoundingClientRect();
  probe.remove();

  const visual = document.defaultView?.visualViewport;
  const { width, height } = visual ?? corner;
  const left = corner.x + (visual?.offsetLeft ?? 0);
  const top = corner.y + (visual?.offsetTop ?? 0);
  return { corner, left, top, right: left + width, bottom: top + height };
}
