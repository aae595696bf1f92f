import { seat, type Container } from './seat.js';

/**
 * What shuts the rest of the page out, or closes at a click elsewhere, so that the list must be inside it.
 * Headless UI gives the role to a wrapper, and closes at a click outside the panel within that.
 */
const SURFACES = `dialog, [role=dialog], [role=alertdialog], [aria-modal=true], [popover],
  [role=dialog] [data-headlessui-state]`;

/** A name that no rule for `div` matches. */
const TAG = 'suggestible-layer';

const layers = new WeakMap<Container, { layer: HTMLElement; users: number }>();

/** Where a bare input's list belongs: the nearest dialog, floating panel or shadow root, or else the body. */
export function containerOf(input: HTMLElement): Container {
  const { body, fullscreenElement } = input.ownerDocument;
  for (let element = input.parentElement; element; element = element.parentElement) {
    // A custom element may keep its dialog in a shadow root, where the input's ids would not reach.
    const isSurface = element.matches(SURFACES) || element.shadowRoot?.querySelector('dialog slot');
    if (isSurface || isFloating(element) || element === fullscreenElement) return element;
  }
  const root = input.getRootNode();
  return root.nodeType === root.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot) : body;
}

/** Whether an element lies over the page, as a dropdown with no role does. */
function isFloating(element: Element): boolean {
  const { position, zIndex } = getComputedStyle(element);
  return (position === 'absolute' || position === 'fixed') && Number(zIndex) > 0;
}

/** The one boxless element that a container's bare inputs render into, and how to give it up. */
export function claimLayer(container: Container): [layer: HTMLElement, release: () => void] {
  const shared = layers.get(container) ?? { layer: container.ownerDocument.createElement(TAG), users: 0 };
  const { layer } = shared;
  layers.set(container, shared);
  shared.users++;
  layer.style.setProperty('display', 'contents', 'important');
  if (layer.parentNode !== container) seat(layer, container);
  return [layer, () => void (--shared.users || layer.remove())];
}

/** Modal libraries hide all of the body but their own element. A list is no more hidden than its input. */
export function uncover(layer: HTMLElement): void {
  layer.removeAttribute('aria-hidden');
  layer.removeAttribute('inert');
}
