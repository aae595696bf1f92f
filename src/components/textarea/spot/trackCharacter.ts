import { InputStyleClone } from 'dom-input-range';
import { listen, type TextRange } from '../../../combobox/index.js';
import type { TrackSpot } from '../../../popup/index.js';

/** What else decides where text wraps, and the library does not copy. */
const WRAPPING = `white-space overflow-wrap word-break line-break hyphens text-wrap-style text-rendering font-kerning
  font-feature-settings font-variation-settings font-optical-sizing`;

const clamp = (value: number, max: number) => Math.max(Math.min(value, max), 0);

/** An unseen copy of the textarea, in which a character can be measured. */
function createCopy(input: HTMLElement, parent: HTMLElement) {
  const copy = new InputStyleClone(input as HTMLTextAreaElement);
  const { style } = copy.element;
  const field = getComputedStyle(input);
  for (const name of WRAPPING.split(/\s+/)) style.setProperty(name, field.getPropertyValue(name));
  // The library takes a textarea in an iframe for an `<input>`.
  style.display = 'block';

  // Beside the textarea it would upset the page's sibling selectors, and might add a scrollbar.
  const holder = copy.element.parentElement!;
  Object.assign(holder.style, { position: 'fixed', top: 0, left: 0, contain: 'strict' });
  parent.append(holder);
  copy.forceUpdate();
  return copy;
}

/** Where a part of the text is within the textarea's padding, in its own pixels. It never leaves the box. */
function measure(input: HTMLElement, copy: HTMLElement, [start, end]: TextRange) {
  // Chromium rounds a line height in pixels and one with no unit differently, which adds up over a long text.
  const lineHeight = input.computedStyleMap?.().get('line-height');
  if (lineHeight) copy.style.lineHeight = String(lineHeight);

  const range = input.ownerDocument.createRange();
  const node = copy.firstChild as Text | null;
  if (node && end <= node.length) {
    range.setStart(node, start);
    range.setEnd(node, end);
  } else range.selectNodeContents(copy);

  const box = copy.getBoundingClientRect();
  // At the start of a wrapped line, an empty rectangle at the end of the line before may come first.
  const found = [...range.getClientRects()].find(({ width }) => width > 0) ?? box;
  const scale = box.width / copy.offsetWidth || 1;
  const [width, height] = [found.width / scale, Math.min(found.height / scale, input.clientHeight)];
  const x = (found.x - box.x) / scale - copy.clientLeft + copy.scrollLeft - input.scrollLeft;
  const y = (found.y - box.y) / scale - copy.clientTop + copy.scrollTop - input.scrollTop;
  return { x: clamp(x, input.clientWidth - width), y: clamp(y, input.clientHeight - height), width, height };
}

/** Follows some characters of a textarea. `refresh` is for text that has changed with no `input` event. */
export function trackCharacter(input: HTMLInputElement, range: TextRange) {
  let copy: InputStyleClone | undefined;

  const track: TrackSpot = (popup, onMove) => {
    let last = '';
    let isStopped = false;
    function check() {
      const now = copy && JSON.stringify(measure(input, copy.element, range));
      if (now && now !== last) onMove();
    }
    // The library hears of scrolling from the global document, which misses a shadow root or an iframe.
    const stopListening = listen(input, { scroll: check });

    return {
      contextElement: input,
      getBoundingClientRect() {
        // Placing is asynchronous, and may go on after the list has closed.
        if (isStopped) return new DOMRect();
        if (!copy) {
          copy = createCopy(input, popup.parentElement!);
          copy.addEventListener('update', check);
        }
        const inner = measure(input, copy.element, range);
        last = JSON.stringify(inner);
        const box = input.getBoundingClientRect();
        const scale = box.width / input.offsetWidth;
        const [x, y] = [input.clientLeft + inner.x, input.clientTop + inner.y];
        return new DOMRect(box.x + x * scale, box.y + y * scale, inner.width * scale, inner.height * scale);
      },
      stop() {
        isStopped = true;
        stopListening();
        copy?.removeEventListener('update', check);
        copy?.disconnect();
        copy = undefined;
      },
    };
  };

  function refresh() {
    if (copy && copy.element.textContent !== input.value) copy.forceUpdate();
  }

  return { track, refresh };
}
