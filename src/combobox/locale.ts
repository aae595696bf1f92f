import { createContext, useContext, useMemo } from 'react';
import { withDefaults } from './aria/messages.js';

/** A locale as this layer sees it: its messages may include those of the layers above. */
interface AnyLocale {
  messages?: object;
  respell?: (query: string) => readonly string[];
}

export const LocaleContext = createContext<AnyLocale | null | undefined>(undefined);

/** The locale of the nearest `<SuggestibleLocale>`. */
export const useLocale = () => useContext(LocaleContext);

/** A field's own messages, over its locale's, over the English ones. */
export function useMessages<All extends object>(english: All, own: Partial<All> | undefined): All {
  const translated = useLocale()?.messages;
  const defaults = useMemo(() => withDefaults(english, translated), [english, translated]);
  return useMemo(() => withDefaults(defaults, own), [defaults, own]);
}
