/** An entry's weight, or 0 when it has no usable one. */
export const weightOf = <Item>(item: Item, getWeight: (item: Item) => unknown) =>
  Number(getWeight(item)) || 0;
