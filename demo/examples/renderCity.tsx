import { MatchedText, type RenderSuggestionState } from 'suggestible-input';
import type { City } from '../data/cities';

type Place = Pick<City, 'name' | 'country'>;

export function renderCity(city: Place, { ranges }: RenderSuggestionState) {
  return (
    <span className="row">
      <MatchedText text={city.name} ranges={ranges} /> <small>{city.country}</small>
    </span>
  );
}
