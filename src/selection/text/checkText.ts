import type { InputHTMLAttributes } from 'react';
import type { RowOptions } from '../../rows/index.js';
import type { Reason } from '../messages.js';

export interface Constraints extends Pick<
  InputHTMLAttributes<HTMLInputElement>,
  'type' | 'pattern' | 'minLength' | 'maxLength'
> {
  /** The app's `isDisabled` with no guard, since a throw on new text is no mistake. */
  isForbidden?: RowOptions['isDisabled'];
}

/** Why a text may not become a new tag, if it breaks one of the field's constraints. */
export function checkText(text: string, constraints: Constraints): Reason | undefined {
  const { type, pattern, minLength = 0, maxLength = Infinity, isForbidden } = constraints;
  if (text.length > maxLength) return ({ tooLong }) => tooLong(maxLength);
  if (text.length < minLength) return ({ tooShort }) => tooShort(minLength);
  if (type || pattern !== undefined) {
    // The browser knows what a type and a pattern allow. It empties a value that its type cannot hold.
    const probe = Object.assign(document.createElement('input'), { type, value: text });
    if (pattern !== undefined) probe.pattern = pattern;
    const { typeMismatch, patternMismatch } = probe.validity;
    if (typeMismatch && type === 'email') return ({ notAnAddress }) => notAnAddress;
    if (typeMismatch || patternMismatch || !probe.value) return ({ wrongFormat }) => wrongFormat;
  }
  return isForbidden && forbids(isForbidden, text) ? ({ notAllowed }) => notAllowed : undefined;
}

/** An `isDisabled` that throws, or reads other fields and not the name, is about the app's records and not new text. */
function forbids(isDisabled: NonNullable<Constraints['isForbidden']>, name: string): boolean {
  const read = new Set<string | symbol>();
  const watched = new Proxy({ name }, { get: (tag, key) => read.add(key) && Reflect.get(tag, key) });
  try {
    return Boolean(isDisabled(watched)) && (read.size === 0 || read.has('name'));
  } catch {
    return false;
  }
}
