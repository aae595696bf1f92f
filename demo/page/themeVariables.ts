export type Scheme = 'light' | 'dark';

/** The colours that the playground offers. They start as the stylesheet's own. */
export const COLOURS = {
  accent: { light: '#4f46e5', dark: '#a5b4fc' },
  background: { light: '#ffffff', dark: '#18181b' },
  color: { light: '#18181b', dark: '#f4f4f5' },
  muted: { light: '#62626b', dark: '#a8a8b1' },
  border: { light: '#8a8a94', dark: '#71717a' },
};

/** The lengths that it offers, in `em`. */
export const LENGTHS = {
  radius: { min: 0, max: 1.5, start: 0.625 },
  spacing: { min: 0.5, max: 1.25, start: 0.75 },
  height: { min: 2, max: 3.5, start: 2.625 },
};

export interface Theme {
  colours: Record<string, Record<Scheme, string>>;
  lengths: Record<string, number>;
}

export const STARTING_THEME: Theme = {
  colours: COLOURS,
  lengths: Object.fromEntries(Object.entries(LENGTHS).map(([name, { start }]) => [name, start])),
};

/**
 * A theme as custom properties, which are both applied and printed. Nothing sets `--pair`: it keeps a bundler
 * from rewriting `light-dark()` into a form that needs a declared `color-scheme`.
 */
export function toVariables({ colours, lengths }: Theme): [name: string, value: string][] {
  return [
    ...Object.entries(colours).map(([name, { light, dark }]) => [
      name,
      `light-dark(var(--pair, ${light}, ${dark}))`,
    ]),
    ...Object.entries(lengths).map(([name, length]) => [name, `${length}em`]),
  ].map(([name, value]) => [`--suggestible-${name}`, value!]);
}
