import { createContext, use, useSyncExternalStore } from 'react';

export const SCHEMES = ['auto', 'light', 'dark'] as const;

export type SchemeChoice = (typeof SCHEMES)[number];

/** The colour scheme that the header's switch asks for. */
export const SchemeContext = createContext<SchemeChoice>('auto');

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function subscribe(onChange: () => void) {
  prefersDark.addEventListener('change', onChange);
  return () => prefersDark.removeEventListener('change', onChange);
}

/** The scheme that the page has, which under `auto` is the system's. */
export function useScheme() {
  const choice = use(SchemeContext);
  const system = useSyncExternalStore(subscribe, () => (prefersDark.matches ? 'dark' : 'light'));
  return choice === 'auto' ? system : choice;
}
