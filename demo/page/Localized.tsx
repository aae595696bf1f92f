import { use, type ComponentProps } from 'react';
import { SuggestibleLocale } from 'suggestible-input';
import { directionOf, LanguageContext, locales } from './language';

/** A box whose fields have the chosen language and its direction. */
export function Localized(props: ComponentProps<'div'>) {
  const [language] = use(LanguageContext);
  return (
    <SuggestibleLocale locale={locales[language]}>
      <div lang={language} dir={directionOf(language)} {...props} />
    </SuggestibleLocale>
  );
}
