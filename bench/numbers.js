// node numbers.js [engine,engine,…]   Numbered and coded lists. All but the time zones are generated from a seed.
import { commonWords, largestCities } from './lists.js';
import { pick, plain, seeded } from './queries.js';
import { mean } from './report.js';
import { evenly, runSuites, seeking } from './suites.js';

const random = seeded(1);
const words = commonWords(2000, 6000).filter((word) => /^[a-z]{6,}$/.test(word));
const surnames = largestCities().filter((name) => /^[A-Z][a-z]{4,}$/.test(name));

const times = (length, make) => Array.from({ length }, (_, at) => make(at));
const digits = (length) => times(length, () => Math.floor(random() * 10)).join('');
const padded = (number, length) => String(number).padStart(length, '0');
const distinct = (length, list) => [...new Set(times(length, () => pick(list, random)))];
const shuffled = (list) =>
  list
    .map((entry) => [random(), entry])
    .sort(([a], [b]) => a - b)
    .map(([, entry]) => entry);

const STRENGTHS = [0.25, 0.5, 1, 1.25, 1.5, 2.5, 5, 7.5, 10, 12.5, 15, 25, 50, 75, 100, 125, 150, 250];
const allDoses = distinct(100, words).flatMap((drug) =>
  STRENGTHS.map((strength) => ({ name: `${drug} ${strength} mg`, drug, strength, isListed: random() < 0.5 })),
);
const doses = shuffled(allDoses.filter(({ isListed }) => isListed));

const shows = distinct(40, words);
const episodes = shuffled(
  shows.flatMap((show) =>
    times(24, (at) => ({
      name: `${show} episode ${padded(at + 1, 2)}: ${distinct(1 + (at % 3), words).join(' ')}`,
      show,
      number: at + 1,
    })),
  ),
);

const zones = Intl.supportedValuesOf('timeZone').flatMap((timeZone) => {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const [, sign, hours, minutes] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(Date.UTC(2025, 0, 15))) ?? [];
  const offset = `${sign}${Number(hours)}${minutes === '00' ? '' : `:${minutes}`}`;
  return sign ? { name: `(UTC${sign}${hours}:${minutes}) ${timeZone}`, offset } : [];
});

const people = distinct(1200, surnames).map((name) => {
  const groups = [`${1 + Math.floor(random() * 9)}${digits(2)}`, digits(3), digits(4)];
  const keywords = [`+${pick([33, 44, 49, 353], random)} ${groups.join(' ')}`, `${plain(name)}@example.com`];
  return { name, keywords, national: `0${groups.join('')}` };
});
const strangers = times(150, () => `${pick(words, random)}@example.com`);

const parts = times(1000, () => ({
  name: `${pick(['AB', 'AX', 'KL', 'TR'], random)}-${padded(digits(4), 5)}`,
}));
const versions = shuffled(
  times(13 ** 3, (at) => ({ name: `v${[169, 13, 1].map((unit) => Math.floor(at / unit) % 13).join('.')}` })),
);

/** The share of queries whose results meet a condition. */
const shareOf = (entries, cases, toQuery, isCounted) => (create) => {
  const search = create(entries);
  return mean(cases.map((one) => Number(isCounted(search(toQuery(one)), one))));
};

runSuites('numbers', {
  doses: seeking(doses, evenly(doses), ({ drug, strength }) => `${drug} ${strength}`),
  decimalComma: seeking(
    doses,
    evenly(doses.filter(({ strength }) => strength % 1)),
    ({ drug, strength }) => `${drug} ${strength.toLocaleString('de')} mg`,
  ),
  episodes: seeking(episodes, evenly(episodes), ({ show, number }) => `${show} episode ${number}`),
  timeZones: seeking(
    zones,
    evenly(zones),
    ({ offset }) => `utc${offset}`,
    ({ offset }) => offset,
  ),
  phones: seeking(people, evenly(people), ({ national }) => national),
  codes: seeking(parts, evenly(parts), ({ name }) => plain(name).replace(/-0*/, '')),
  versions: seeking(versions, evenly(versions), ({ name }) => name.slice(1)),
  inOrder: shareOf(
    episodes,
    shows,
    (show) => `${show} episode`,
    (found, show) =>
      found.length > 0 && found.every((entry, at) => entry.show === show && entry.number === at + 1),
  ),
  wrongDose: shareOf(
    doses,
    evenly(allDoses.filter(({ isListed }) => !isListed)),
    ({ name }) => name,
    (found, { strength }) => found.some((entry) => entry.strength !== strength),
  ),
  strangers: shareOf(people, strangers, String, (found) => found.length > 0),
});
