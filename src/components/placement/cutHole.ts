/** Clips the overlay so that it leaves the anchor, with its rounded corners, uncovered. */
export function cutHole(overlay: HTMLElement, anchor: HTMLElement, zoom: number): void {
  const box = anchor.getBoundingClientRect();
  const origin = overlay.getBoundingClientRect();
  const [x, y, width, height] = [box.x - origin.x, box.y - origin.y, box.width, box.height].map(
    (length) => length / zoom,
  ) as [number, number, number, number];
  const r = Math.min(parseFloat(getComputedStyle(anchor).borderTopLeftRadius) || 0, height / 2);
  const corner = (dx: number, dy: number) => `a${r} ${r} 0 0 1 ${dx} ${dy}`;
  const [across, down] = [width - 2 * r, height - 2 * r];

  const everything = 'M0 0H99999V99999H0Z';
  const hole = `M${x + r} ${y}h${across}${corner(r, r)}v${down}${corner(-r, r)}h${-across}${corner(-r, -r)}v${-down}${corner(r, -r)}Z`;
  overlay.style.clipPath = `path(evenodd, "${everything}${hole}")`;
}
