import { createContext } from 'react';
import * as translations from 'suggestible-input/locales';

/** English needs no locale. */
export const locales = { ...translations, en: undefined };

export type Language = keyof typeof locales;

const RIGHT_TO_LEFT: Language[] = ['ar', 'he'];

export const directionOf = (language: Language) => (RIGHT_TO_LEFT.includes(language) ? 'rtl' : 'ltr');

/** The language of the examples' fields, and a way to change it. The page's prose stays English. */
export const LanguageContext = createContext<readonly [Language, (language: Language) => void]>([
  'en',
  () => {},
]);
