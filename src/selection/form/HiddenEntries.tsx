import { memo, useRef, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../useClientLayoutEffect.js';
import type { Held } from '../held.js';
import { fireChange } from './selectElement.js';

/** A change that the user has made, until the form has heard of it. */
export interface Unheard {
  before: readonly Held[];
  after: readonly Held[];
  /** Whether a render has gone by without it, so that another value is not taken for the parent's answer. */
  isLate?: boolean;
}

interface EntriesProps {
  held: readonly Held[];
  name: string | undefined;
  form: string | undefined;
  disabled: boolean | undefined;
}

const isSame = (a: readonly Held[], b: readonly Held[]) =>
  a.length === b.length && a.every(({ value }, at) => value === b[at]?.value);

const Entries = /* @__PURE__ */ memo(function Entries({ held, ...props }: EntriesProps) {
  return held.map(({ value }, at) => <input key={at} type="hidden" {...props} value={value} />);
});

/**
 * A form's entries for tags. React gives a hidden input no `onChange`, so once the entries have changed, the event
 * comes from an empty `<select>` that answers to their name and submits nothing.
 */
export function HiddenEntries({ unheard, ...props }: EntriesProps & { unheard: RefObject<Unheard | null> }) {
  const { held, name, form } = props;
  const sender = useRef<HTMLSelectElement>(null);

  useClientLayoutEffect(() => {
    const change = unheard.current;
    if (!change || !sender.current) return;
    if (isSame(held, change.before)) return void (change.isLate = true);
    unheard.current = null;
    if (change.isLate && !isSame(held, change.after)) return;
    fireChange(Object.defineProperty(sender.current, 'name', { value: name ?? '', configurable: true }));
  });

  return (
    <span hidden>
      {name && <Entries {...props} />}
      <select ref={sender} form={form} />
    </span>
  );
}
