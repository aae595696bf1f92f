/** What shuts the rest of the page out, or closes at a click elsewhere, so that the list must be inside it. */
const SURFACES = 'dialog, [role=dialog], [role=alertdialog], [aria-modal=true], [popover]';

/** A name that no rule for `div` matches. */
const TAG = 'suggestible-layer';

type Container = Element | ShadowRoot;

const layers = new WeakMap<Container, { layer: HTMLElement; users: number }>();

/** Where a bare input's list belongs: the nearest dialog, popover or shadow root, or else the body. */
export function containerOf(input: HTMLElement): Container {
  const { body, fullscreenElement } = input.ownerDocument;
  for (let element = input.parentElement; element; element = element.parentElement) {
    // A custom element may keep its dialog in a shadow root, where the input's ids would not reach.
    const isSurface = element.matches(SURFACES) || element.shadowRoot?.querySelector('dialog slot');
    if (isSurface || element === fullscreenElement) return element;
  }
  const root = input.getRootNode();
  return root.nodeType === root.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot) : body;
}

/** The one boxless element that a container's bare inputs render into, and how to give it up. */
export function claimLayer(container: Container): [layer: HTMLElement, release: () => void] {
  const shared = layers.get(container) ?? { layer: container.ownerDocument.createElement(TAG), users: 0 };
  const { layer } = shared;
  layers.set(container, shared);
  shared.users++;
  layer.style.setProperty('display', 'contents', 'important');
  if (layer.parentNode !== container) insertUnnoticed(layer, container);
  return [layer, () => void (--shared.users || layer.remove())];
}

/** Modal libraries hide all of the body but their own element. A list is no more hidden than its input. */
export function uncover(layer: HTMLElement): void {
  layer.removeAttribute('aria-hidden');
  layer.removeAttribute('inert');
}

/** Rules such as `> :not(:last-child)` count even a boxless child, so it goes where it restyles no other. */
function insertUnnoticed(layer: HTMLElement, container: Container) {
  const children = [...container.children];
  const neighbours = new Set([...children.slice(0, 2), ...children.slice(-2)]);
  const lookOf = (element: Element) => {
    const { display, margin, padding, borderWidth, borderRadius, backgroundColor } =
      getComputedStyle(element);
    return [display, margin, padding, borderWidth, borderRadius, backgroundColor];
  };
  const read = () => [...neighbours].map(lookOf).join();

  const before = read();
  for (const next of [null, container.firstChild, container.lastElementChild]) {
    container.insertBefore(layer, next);
    if (read() === before) return;
  }
  container.append(layer);
}
