import { SuggestibleInput } from 'suggestible-input';
import type { RankerFactory } from 'suggestible-input/rank';
import type { City } from '../data/cities';
import { renderCity } from './renderCity';

const getPopulation = (city: City) => city.population;

const SHORT_NAMES: Record<string, string[]> = {
  'United Arab Emirates': ['UAE'],
  'United Kingdom': ['UK'],
  'United States': ['USA'],
};
const getCountry = ({ country }: City) => [
  country,
  ...(SHORT_NAMES[country] ?? []),
];

interface Props {
  cities: City[] | undefined;
  /** `createRanker`, which is the default, or `createClassicRanker`. */
  ranker?: RankerFactory<City>;
}

export function CitySearch({ cities, ranker }: Props) {
  return (
    <SuggestibleInput
      aria-label="City"
      placeholder="Search for a city…"
      spellCheck={false}
      suggestions={cities}
      maxSuggestions={7}
      ranker={ranker}
      getKeywords={getCountry}
      getWeight={getPopulation}
      renderSuggestion={renderCity}
      empty={cities ? 'No city matches.' : 'Loading the cities…'}
    />
  );
}
