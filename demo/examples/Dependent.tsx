import { useState } from 'react';
import {
  SuggestibleSelect,
  SuggestibleTags,
  type PagedSource,
} from 'suggestible-input';
import { fetchCities, type FoundCity } from './fetchCities';
import { renderCity } from './renderCity';

const countries = ['Canada', 'Japan', 'Norway', 'Peru'];

export function Dependent({ delay }: { delay: number }) {
  const [country, setCountry] = useState('');
  const search: PagedSource<FoundCity, string> = (q, { signal, limit, cursor }) =>
    fetchCities({ q, country, limit, cursor, delay }, signal);

  return (
    <>
      <label htmlFor="tour-country">Look in</label>
      <SuggestibleSelect
        id="tour-country"
        placeholder="Any country"
        suggestions={countries}
        value={country}
        onChange={({ target }) => setCountry(target.value)}
      />
      <label htmlFor="tour">Stops on the tour</label>
      <SuggestibleTags
        id="tour"
        placeholder="Type or paste cities…"
        suggestions={search}
        sourceKey={country}
        maxSuggestions={15}
        minQueryLength={0}
        getValue={(city) => city.id}
        renderSuggestion={renderCity}
      />
    </>
  );
}
