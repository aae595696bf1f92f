import { useEffect, type RefObject } from 'react';
import { BOX_PROPERTIES, isLaidOut, undoRules, whileHidden } from '../../popup/index.js';

const BUTTONS = ':scope > :is(.suggestible-input-clear, .suggestible-input-toggle)';

/** Keeps the clear and toggle buttons in step with an input that the page restyles. */
export function useButtonFit(
  ref: RefObject<HTMLElement | null>,
  input: HTMLInputElement | null,
  hasClear: boolean,
  hasToggle: boolean,
): void {
  useEffect(() => {
    const root = ref.current;
    if (!root || !input || !(hasClear || hasToggle) || typeof ResizeObserver === 'undefined') return;
    const buttons = [...root.querySelectorAll<HTMLElement>(BUTTONS)];
    let frame = 0;
    // Not at once: changing the padding while a resize is being reported would raise an error.
    function schedule() {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => fitButtons(root!, input!, buttons));
    }
    const resizes = new ResizeObserver(schedule);
    const restyles = new MutationObserver(() => {
      delete root.dataset.cramped;
      schedule();
    });
    resizes.observe(input);
    resizes.observe(root);
    restyles.observe(input, { attributeFilter: ['class', 'style', 'dir'] });

    for (const button of buttons) {
      undoReset(button);
      // The stylesheet has a transition on the icon, which tells of a reset that loads later.
      button.ontransitionend = () => undoReset(button);
    }
    return () => {
      resizes.disconnect();
      restyles.disconnect();
      cancelAnimationFrame(frame);
      delete root.dataset.cramped;
    };
  }, [ref, input, hasClear, hasToggle]);
}

/** Resets and classless frameworks style `[type=button]`, which would wipe the icon or make it a big button. */
function undoReset(button: HTMLElement) {
  whileHidden(button, () => {
    button.removeAttribute('type');
    undoRules(
      button,
      [...BOX_PROPERTIES, 'margin-block', 'background-size', 'background-position', 'background-repeat'],
      () => button.setAttribute('type', 'button'),
    );
  });
}

/** Hides the buttons with the input, and makes room for them where its own padding leaves too little. */
function fitButtons(root: HTMLElement, input: HTMLInputElement, buttons: HTMLElement[]) {
  if (!isLaidOut(input.ownerDocument)) return;
  const { visibility, opacity, paddingLeft, paddingRight } = getComputedStyle(input);
  // Only what hides the input alone counts: nothing would tell when a parent shows again, or a fade ends.
  const isInvisible = visibility !== 'visible' && getComputedStyle(root).visibility === 'visible';
  const isTransparent = opacity === '0' && input.getAnimations().length === 0;
  const isHidden = input.offsetWidth < 2 || isInvisible || isTransparent;
  for (const { style } of buttons) style.visibility = isHidden ? 'hidden' : '';
  if (isHidden) return;

  const fillsRoot = input.offsetWidth === root.clientWidth && input.offsetHeight === root.clientHeight;
  const field = input.getBoundingClientRect();
  const scale = field.width / input.offsetWidth;
  const textLeft = field.left + parseFloat(paddingLeft) * scale;
  const textRight = field.right - parseFloat(paddingRight) * scale;
  const boxes = buttons.map((button) => button.getBoundingClientRect());
  const left = Math.min(...boxes.map((box) => box.left));
  const right = Math.max(...boxes.map((box) => box.right));
  root.style.setProperty('--_si-middle', fillsRoot ? '50%' : '');
  root.style.setProperty('--_si-end', fillsRoot ? '0px' : '');
  if (left > textRight - 2 || right < textLeft + 2) return;
  root.dataset.cramped = right - field.left < field.right - left ? 'left' : 'right';
  root.style.setProperty('--_si-room', `${Math.min(right - field.left, field.right - left) / scale}px`);
}
