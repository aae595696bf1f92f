/** How many straight lines stand in for a rounded corner. */
const STEPS = 6;

/**
 * Clips the overlay so that it leaves the anchor, with its rounded corners, uncovered. The shape is a
 * polygon because WebKit does not scale a `path()` under CSS `zoom`.
 */
export function cutHole(overlay: HTMLElement, anchor: HTMLElement, zoom: number): void {
  const box = anchor.getBoundingClientRect();
  const origin = overlay.getBoundingClientRect();
  const radius = Math.min(
    (parseFloat(getComputedStyle(anchor).borderTopLeftRadius) || 0) * zoom,
    box.height / 2,
  );

  // Clockwise from the bottom right, as angles run on a screen.
  const centres = [
    [box.right - radius, box.bottom - radius],
    [box.left + radius, box.bottom - radius],
    [box.left + radius, box.top + radius],
    [box.right - radius, box.top + radius],
  ] as const;
  const hole = centres.flatMap(([centreX, centreY], corner) =>
    Array.from({ length: STEPS + 1 }, (_, step) => {
      const angle = ((corner + step / STEPS) * Math.PI) / 2;
      const x = centreX + radius * Math.cos(angle) - origin.x;
      const y = centreY + radius * Math.sin(angle) - origin.y;
      return `${x / zoom}px ${y / zoom}px`;
    }),
  );
  overlay.style.clipPath = `polygon(evenodd, 0 0, 100% 0, 100% 100%, 0 100%, 0 0, ${hole}, ${hole[0]}, 0 0)`;
}
