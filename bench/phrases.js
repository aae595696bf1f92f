// node phrases.js [engine,engine,…]   Queries of several words, over names and keywords.
import { allText } from './fieldEngines.js';
import { addresses, cldrCountries, countries, placedCities } from './lists.js';
import { plain } from './queries.js';
import { mean } from './report.js';
import { evenly, QUERIES_PER_SUITE, runSuites, seeking } from './suites.js';

const SHORT_FORMS = {
  Avenue: 'Ave',
  Boulevard: 'Blvd',
  Court: 'Ct',
  Drive: 'Dr',
  Lane: 'Ln',
  Place: 'Pl',
  Road: 'Rd',
  Street: 'St',
};
const shortened = (text) => text.replace(/\w+/g, (word) => SHORT_FORMS[word] ?? word);

/** The share of rows that lack the word, when the query is a whole word of some name. */
const noiseIn = (entries) => (create) => {
  const search = create(entries);
  const words = evenly([...new Set(entries.flatMap(({ name }) => plain(name).match(/\p{L}{4,}/gu) ?? []))]);
  return mean(
    words.flatMap((word) => search(word).map((entry) => Number(!plain(allText(entry)).includes(word)))),
  );
};

const cities = placedCities();
const bareCities = cities.map(({ name, weight, keywords }) => ({ name, weight, country: keywords[0] }));
const streets = addresses();
const shortStreets = streets.map((street) => ({
  ...street,
  name: shortened(street.name),
  long: street.name,
}));
const nations = countries();
const cldr = cldrCountries();

const suites = {
  nameAndKeyword: seeking(
    cities,
    evenly(cities),
    ({ name, keywords }) => `${name} ${keywords[0].slice(0, 3)}`,
    allText,
  ),
  extraWords: seeking(bareCities, evenly(bareCities), ({ name, country }) => `${name}, ${country}`),
  officialNames: seeking(
    nations,
    nations.filter(({ name, official }) => name !== official),
    ({ official }) => official,
  ),
  otherList: seeking(
    cldr,
    cldr.filter(({ name, other }) => name !== other),
    ({ other }) => other,
  ),
  shortTyped: seeking(
    streets,
    evenly(streets.filter(({ name }) => shortened(name) !== name)),
    ({ name, keywords }) => `${shortened(name)} ${keywords[0]}`,
  ),
  longTyped: seeking(
    shortStreets,
    evenly(shortStreets.filter(({ name, long }) => name !== long)),
    ({ long }) => long,
  ),
  popular: seeking(cities, cities.slice(0, QUERIES_PER_SUITE), ({ name }) => name.slice(0, 4), allText),
  noise: noiseIn(nations),
};

runSuites('phrases', suites);
