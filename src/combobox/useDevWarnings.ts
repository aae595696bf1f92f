import { useEffect, useRef, type DependencyList } from 'react';

declare const process: { env: { NODE_ENV?: string } };

function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    // No bundler has filled the variable in, and a browser has no `process`.
    return false;
  }
}

/** Prints a warning, in development. */
export function warn(message: string): void {
  if (isDevelopment()) console.warn(`suggestible-input: ${message}`);
}

/** In development, looks for mistakes whenever the dependencies change, and says once how to mend each. */
export function useDevWarnings(
  findWarnings: () => (string | false | undefined)[],
  dependencies: DependencyList,
): void {
  const said = useRef(new Set<string>());
  useEffect(() => {
    if (!isDevelopment()) return;
    for (const mistake of findWarnings()) {
      if (!mistake || said.current.has(mistake)) continue;
      said.current.add(mistake);
      warn(mistake);
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- The caller names them.
  }, dependencies);
}
