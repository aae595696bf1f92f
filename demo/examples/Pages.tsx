import { SuggestibleInput, type PagedSource } from 'suggestible-input';
import { fetchCities, type FoundCity } from './fetchCities';
import { renderCity } from './renderCity';

export function Pages({ delay, failure }: { delay: number; failure: string }) {
  const search: PagedSource<FoundCity, string> = (q, { signal, limit, cursor }) =>
    fetchCities({ q, limit, cursor, delay, failure }, signal);

  return (
    <>
      <label htmlFor="paged-city">City, 15 at a time</label>
      <SuggestibleInput
        id="paged-city"
        placeholder="Try “san fransisco”, and scroll"
        suggestions={search}
        maxSuggestions={15}
        getValue={(city) => city.id}
        renderSuggestion={renderCity}
      />
    </>
  );
}
