import { use, type ComponentProps } from 'react';
import { LanguageContext, locales, type Language } from './language';

function ownName(code: string) {
  const name = new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? code;
  return name.charAt(0).toLocaleUpperCase(code) + name.slice(1);
}

const options = Object.keys(locales)
  .map((code) => ({ code, name: ownName(code) }))
  .sort((a, b) => a.name.localeCompare(b.name, 'en'));

/** Chooses the examples' language, from a list that names each in itself. */
export function LanguageSwitch(props: ComponentProps<'select'>) {
  const [language, setLanguage] = use(LanguageContext);
  return (
    <select
      {...props}
      className="language"
      value={language}
      onChange={({ target }) => setLanguage(target.value as Language)}
    >
      {options.map(({ code, name }) => (
        <option key={code} value={code} lang={code}>
          {name}
        </option>
      ))}
    </select>
  );
}
