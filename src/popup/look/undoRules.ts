/**
 * Undoes what the page's rules for an attribute, such as `[popover]`, do to an element of ours. Such a rule
 * weighs as much as a user's class, so no rule of ours could beat the one and still lose to the other.
 * The element is read before and after `change` gives it the attribute, and what differs is set back.
 */
export function undoRules(element: HTMLElement, properties: readonly string[], change: () => void): void {
  const computed = getComputedStyle(element);
  // For a hidden element, `getComputedStyle` always gives `transform` as none.
  const valueOf = (property: string) =>
    (property === 'transform' && element.computedStyleMap?.().get(property)?.toString()) ||
    computed.getPropertyValue(property);
  const read = () => properties.map(valueOf);
  const before = read();
  change();
  read().forEach((value, at) => {
    if (value !== before[at]) element.style.setProperty(properties[at]!, before[at]!, 'important');
  });
}

/** Runs `work` with the element out of the layout, where reading a style is cheap and starts no transition. */
export function whileHidden<Result>({ style }: HTMLElement, work: () => Result): Result {
  style.setProperty('display', 'none', 'important');
  try {
    return work();
  } finally {
    style.removeProperty('display');
  }
}

/** The properties that make up a box's look. */
export const BOX_PROPERTIES =
  /* @__PURE__ */ `width height min-width min-height max-width padding border-width
  border-style border-color border-radius background-color background-image box-shadow opacity`.split(/\s+/);
