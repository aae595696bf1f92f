import { SuggestibleInput } from 'suggestible-input';
import type { RankerFactory } from 'suggestible-input/rank';
import type { City } from '../data/cities';
import { renderCity } from './renderCity';

const getPopulation = (city: City) => city.population;
const getCountry = (city: City) => [city.country];

interface Props {
  cities: City[] | undefined;
  /** `createRanker`, which is the default, or `createClassicRanker`. */
  ranker?: RankerFactory<City>;
}

export function CitySearch({ cities, ranker }: Props) {
  return (
    <SuggestibleInput
      aria-label="City"
      placeholder="Search the world’s cities…"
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
