import { SuggestibleInput } from 'suggestible-input';
import { airports } from '../data/airports';

export function Keywords() {
  return (
    <>
      <label htmlFor="gateway">Fly to</label>
      <SuggestibleInput
        id="gateway"
        placeholder="Try “london” or “tokyo nrt”"
        suggestions={airports}
        getKeywords={(airport) => [airport.city, airport.code]}
        showKeywords
      />
    </>
  );
}
