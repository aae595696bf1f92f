import { startTransition, useEffect, useState } from 'react';
import { Basic } from './basic.jsx';
import { logChoice } from './log.js';

const PARENTS = {
  accepting: (text, set) => set(text),
  rejecting: (text, set) => /\d/.test(text) || set(text),
  'upper-casing': (text, set) => set(text.toUpperCase()),
  delaying(text, set) {
    document.body.toggleAttribute('data-pending', true);
    queueMicrotask(() => startTransition(() => set(text)));
  },
};

function useParent(kind, start) {
  const [value, setValue] = useState(start);
  useEffect(() => document.body.removeAttribute('data-pending'), [value]);
  return { value, onChange: (event) => PARENTS[kind](event.target.value, setValue) };
}

/** A bare input and ours, each under a parent of the same kind. */
export function Pair({ parent, start = '', ...props }) {
  return (
    <>
      <input id="bare" aria-label="Bare" {...useParent(parent, start)} />
      <Basic onChoose={logChoice} {...useParent(parent, start)} {...props} />
    </>
  );
}
