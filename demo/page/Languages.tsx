import { use } from 'react';
import { respellings } from '../data/respellings';
import { Countries } from '../examples/Countries';
import { LanguageContext, locales } from './language';
import { LanguageSwitch } from './LanguageSwitch';

/** The example of countries, under a language switch and above what to try in that language. */
export function Languages() {
  const [language] = use(LanguageContext);
  const hint = locales[language]?.respell && respellings[language];
  return (
    <>
      <label htmlFor="language" lang="en">
        Language
      </label>
      <LanguageSwitch id="language" />
      <Countries key={language} language={language} locale={locales[language]} />
      {hint && (
        <p className="hint" lang="en">
          For <bdi lang={language}>{hint.name}</bdi>, try{' '}
          {[
            hint.layout && `“${hint.layout}” in the wrong keyboard layout`,
            hint.latin && `“${hint.latin}” in Latin letters`,
          ]
            .filter(Boolean)
            .join(', or ')}
          .
        </p>
      )}
    </>
  );
}
