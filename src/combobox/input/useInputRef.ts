import { useState, type Ref, type RefCallback } from 'react';

type InputRef = Ref<HTMLInputElement> | undefined;

const FIELD = 'input:not([type=hidden]), textarea';

/** A design system's field often gives its `ref` to a wrapper, or to an object of its own. */
function findInput(target: Partial<Element>): HTMLInputElement | null {
  return target.matches?.(FIELD) ? (target as HTMLInputElement) : (target.querySelector?.(FIELD) ?? null);
}

/** The input element, and a way to join the caller's ref to ours that stays the same while theirs does. */
export function useInputRef() {
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const [ref] = useState(() => {
    let last: { theirs: InputRef; joined: RefCallback<HTMLInputElement> } | undefined;
    const own = {
      current: null as HTMLInputElement | null,
      /** Whether the ref was given to something other than the input. */
      isMisplaced: false,
      join(theirs: InputRef) {
        if (last && last.theirs === theirs) return last.joined;
        const joined = (target: HTMLInputElement | null) => {
          const element = target && findInput(target);
          if (target) own.isMisplaced = element !== target;
          if (element && element !== own.current) setInput((own.current = element));
          // What a callback returns is its clean-up, from React 19 on.
          const result =
            typeof theirs === 'function' ? theirs(element) : theirs && (theirs.current = element);
          return typeof result === 'function' ? result : undefined;
        };
        last = { theirs, joined };
        return joined;
      },
    };
    return own;
  });
  return [input, ref] as const;
}
