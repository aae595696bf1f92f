/**
 * Returns a function that queues an item for `work`, which gets all of them before the next paint. Work that
 * reads every field before it writes to any costs the page one layout, however many fields there are.
 */
export function batched<Item>(work: (items: Item[]) => void): (item: Item) => void {
  const queue = new Set<Item>();
  function flush() {
    const items = [...queue];
    queue.clear();
    work(items);
  }
  return (item) => {
    if (queue.size === 0) requestAnimationFrame(flush);
    queue.add(item);
  };
}
