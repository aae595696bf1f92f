import { SuggestibleTags, type PagedSource } from 'suggestible-input';
import { fetchCities, type FoundCity } from './fetchCities';
import { renderCity } from './renderCity';

export function ServerTags({ delay }: { delay: number }) {
  const search: PagedSource<FoundCity, string> = (q, { signal, limit, cursor }) =>
    fetchCities({ q, limit, cursor, delay }, signal);

  return (
    <>
      <label htmlFor="tour">Stops on the tour</label>
      <SuggestibleTags
        id="tour"
        placeholder="Type or paste cities…"
        suggestions={search}
        maxSuggestions={15}
        getValue={(city) => city.id}
        renderSuggestion={renderCity}
      />
    </>
  );
}
