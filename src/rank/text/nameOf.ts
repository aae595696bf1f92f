/** An entry's name as text, or `''` when it has no usable one. */
export function nameOf<Item>(item: Item, getName?: (item: Item) => unknown): string {
  if (item == null) return '';
  const name = getName ? getName(item) : typeof item === 'object' ? (item as { name?: unknown }).name : item;
  return typeof name === 'string' ? name : Number.isFinite(name) ? String(name) : '';
}
