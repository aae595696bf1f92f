import type { ReactElement, ReactNode } from 'react';
import { LocaleContext, useDevWarnings } from '../combobox/index.js';
import type { Locale } from '../locales/index.js';

export interface SuggestibleLocaleProps {
  /** One from `suggestible-input/locales`, or your own. `undefined` is English. */
  locale: Locale | null | undefined;
  children?: ReactNode;
}

/** Gives every field and hook inside it the messages of a language, and its other readings of a query. */
export function SuggestibleLocale({ locale, children }: SuggestibleLocaleProps): ReactElement {
  useDevWarnings(
    () => [
      locale != null &&
        !locale.messages &&
        "`locale` has no `messages`. Pass an object, such as `de` from 'suggestible-input/locales'.",
    ],
    [locale],
  );
  return <LocaleContext.Provider value={locale}>{children}</LocaleContext.Provider>;
}
