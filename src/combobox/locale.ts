import { createContext, useContext, useMemo } from 'react';
import type { Respell } from '../rank/index.js';
import { withDefaults } from './aria/messages.js';
import { createGuard } from './useGuarded.js';

/** A locale as this layer sees it: its messages may include those of the layers above. */
interface AnyLocale {
  messages?: object;
  respell?: Respell;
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

/** One guard serves all fields, because they share an index only if they have the same `respell`. */
const guard = /* @__PURE__ */ createGuard();

/** The locale's `respell`, which cannot throw. */
export function useRespell(): Respell {
  const respell: unknown = useLocale()?.respell;
  return typeof respell === 'function' ? (guard('respell', respell as () => unknown) as Respell) : undefined;
}
