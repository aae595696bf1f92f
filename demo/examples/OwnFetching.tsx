import { keepPreviousData, QueryClient, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { fetchCities } from './fetchCities';
import { renderCity } from './renderCity';

const client = new QueryClient();

export function OwnFetching({ delay }: { delay: number }) {
  const [q, setQuery] = useState('');
  const { data, isLoading, isPlaceholderData, isError } = useQuery(
    {
      queryKey: ['cities', q],
      queryFn: ({ signal }) => fetchCities({ q, limit: 6, delay }, signal),
      enabled: q !== '',
      placeholderData: keepPreviousData,
      staleTime: Infinity,
    },
    client,
  );

  return (
    <>
      <label htmlFor="cached-city">City, with a cache</label>
      <SuggestibleInput
        id="cached-city"
        placeholder="Type “bergen”, then delete a letter"
        suggestions={data?.items}
        ranker={false}
        loading={q !== '' && (isLoading || isPlaceholderData)}
        onQueryChange={setQuery}
        getValue={(city) => city.id}
        renderSuggestion={renderCity}
        empty={isError ? 'The search failed.' : 'No city matches.'}
      />
    </>
  );
}
