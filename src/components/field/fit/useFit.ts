import type { RefObject } from 'react';
import { listen } from '../../../combobox/index.js';
import { isLaidOut, matchPageScheme } from '../../../popup/index.js';
import { useClientLayoutEffect } from '../../../useClientLayoutEffect.js';
import { batched } from './batched.js';
import { fitButtons, type FieldElements } from './fitButtons.js';
import { undoResets } from './undoResets.js';

const BUTTONS = ':scope > :is(.suggestible-input-clear, .suggestible-input-toggle)';

/** The mounted fields, by their root and by their input. */
const fields = new WeakMap<Node, FieldElements>();

const queueScheme = /* @__PURE__ */ batched(matchPageScheme);
const queueResets = /* @__PURE__ */ batched(undoResets);
const queueFit = /* @__PURE__ */ batched((queued: FieldElements[]) =>
  fitButtons(queued.filter(({ input, buttons }) => buttons.length > 0 && isLaidOut(input.ownerDocument))),
);

let observers: { resizes: ResizeObserver; restyles: MutationObserver } | undefined;

/** One pair serves every field. */
const createObservers = () => ({
  resizes: new ResizeObserver((entries) => entries.forEach(({ target }) => refit(target))),
  restyles: new MutationObserver((records) =>
    records.forEach(({ target }) => {
      const field = fields.get(target);
      if (!field) return;
      delete field.root.dataset.cramped;
      queueScheme(field.root);
      queueFit(field);
    }),
  ),
});

function refit(element: Node) {
  const field = fields.get(element);
  if (field) queueFit(field);
}

/**
 * Fits the default look to the page: its dark theme, its resets, and its rules for the input. `buttonNames`
 * says which buttons there are.
 */
export function useFit(
  ref: RefObject<HTMLElement | null>,
  input: HTMLInputElement | null,
  buttonNames: string | undefined,
): void {
  useClientLayoutEffect(() => {
    const root = ref.current;
    // A simulated document has no look to fit.
    if (!root || !input || typeof ResizeObserver === 'undefined') return;
    const buttons = [...root.querySelectorAll<HTMLElement>(BUTTONS)];
    const field = { root, input, buttons };
    const { resizes, restyles } = (observers ??= createObservers());

    queueScheme(root);
    buttons.forEach(queueResets);
    queueFit(field);
    restyles.observe(input, { attributeFilter: ['class', 'style', 'dir'] });
    for (const element of [root, input]) {
      fields.set(element, field);
      resizes.observe(element);
    }

    const stopListening = listen(root, {
      focus() {
        // At once, because a list that opens now takes its colours from the root's.
        matchPageScheme([root]);
        queueFit(field);
      },
      // No event tells of a new theme or a late reset, so the stylesheet has a transition for each.
      transitionend(event) {
        const target = event.target as HTMLElement;
        if (buttons.includes(target)) queueResets(target);
        if (target.parentElement !== root || !target.matches('.suggestible-input-status')) return;
        event.stopPropagation();
        queueScheme(root);
      },
    });
    return () => {
      stopListening();
      for (const element of [root, input]) {
        fields.delete(element);
        resizes.unobserve(element);
      }
      delete root.dataset.cramped;
    };
  }, [ref, input, buttonNames]);
}
