import { SuggestibleInput, type StreamSource } from 'suggestible-input';
import { createRanker } from 'suggestible-input/rank';
import { fetchCities } from './fetchCities';
import { renderCity } from './renderCity';

type Place = { name: string; country: string; isOffice?: boolean };

const offices = createRanker<Place>([
  { name: 'Lisbon', country: 'Portugal', isOffice: true },
  { name: 'London', country: 'Canada', isOffice: true },
  { name: 'Los Angeles', country: 'United States', isOffice: true },
]);

export function Stream({ delay, failure }: { delay: number; failure: string }) {
  const search: StreamSource<Place> = async function* (q, { signal }) {
    yield offices.search(q, { dropWeak: true }).map(({ item }) => item);
    const { items } = await fetchCities({ q, limit: 5, delay, failure }, signal);
    yield items;
  };

  return (
    <>
      <label htmlFor="meeting-place">Meeting place</label>
      <SuggestibleInput
        id="meeting-place"
        placeholder="Try “lo”"
        suggestions={search}
        getValue={({ name, country }) => `${name}, ${country}`}
        getSection={({ isOffice }) => (isOffice ? 'Our offices' : 'Elsewhere')}
        renderSuggestion={renderCity}
      />
    </>
  );
}
