// Names from Unicode CLDR (Unicode License v3), as its own JSON packages have them.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

const citiesIn = (zone) => zone.exemplarCity ?? Object.values(zone).filter(isObject).flatMap(citiesIn);
const isObject = (value) => typeof value === 'object';

/** The countries, languages and time zones' cities of one language. */
export function cldrNames(locale) {
  const named = (kind) =>
    Object.entries(
      require(`cldr-localenames-full/main/${locale}/${kind}.json`).main[locale].localeDisplayNames[kind],
    )
      .filter(([code, name]) => !code.includes('-alt-') && !code.includes('-menu-') && name !== code)
      .map(([, name]) => name);
  const { zone } = require(`cldr-dates-full/main/${locale}/timeZoneNames.json`).main[locale].dates
    .timeZoneNames;
  return [...new Set([...named('territories'), ...named('languages'), ...citiesIn(zone)])];
}
