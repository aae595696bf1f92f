/** For a control that goes when it is clicked: keeps the rest of a double click from what takes its place. */
export function ignoreSecondClick({ ownerDocument }: Element): void {
  function ignore(event: MouseEvent) {
    if (event.detail < 2) return;
    event.preventDefault();
    event.stopPropagation();
  }
  ownerDocument.addEventListener('click', ignore, { capture: true, once: true });
}
