import { useMemo } from 'react';
import { SuggestibleInput, SuggestibleLocale } from 'suggestible-input';
import type { Locale } from 'suggestible-input/locales';
import { countryCodes } from '../data/countryCodes';

interface Props {
  language: string;
  /** Such as `ru`, from 'suggestible-input/locales'. English needs none. */
  locale?: Locale;
}

export function Countries({ language, locale }: Props) {
  const countries = useMemo(() => {
    const names = new Intl.DisplayNames(language, { type: 'region' });
    return countryCodes
      .map((code) => names.of(code) ?? code)
      .sort(new Intl.Collator(language).compare);
  }, [language]);

  return (
    <SuggestibleLocale locale={locale}>
      <label htmlFor="country" lang="en">
        Country
      </label>
      <SuggestibleInput
        id="country"
        suggestions={countries}
        maxSuggestions={Infinity}
        showToggle
      />
    </SuggestibleLocale>
  );
}
