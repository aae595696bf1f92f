import { QueryClient, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { fetchCities } from './fetchCities';
import { renderCity } from './renderCity';

// A failure shows at once, with no silent retries and no pause while offline.
const client = new QueryClient({
  defaultOptions: {
    queries: { retry: false, networkMode: 'always', staleTime: Infinity },
  },
});

/** Old rows are worth showing only while the same text grows or shrinks. */
const isSameSearch = (a: string, b = '') =>
  a !== '' && b !== '' && (a.startsWith(b) || b.startsWith(a));

export function OwnFetching({
  delay,
  failure,
}: {
  delay: number;
  failure: string;
}) {
  const [q, setQuery] = useState('');
  const { data, isLoading, isPlaceholderData, isError, refetch } = useQuery(
    {
      queryKey: ['cities', q],
      queryFn: ({ signal }) => fetchCities({ q, limit: 6, delay, failure }, signal),
      enabled: q !== '',
      placeholderData: (old, query) =>
        isSameSearch(q, query?.queryKey[1]) ? old : undefined,
    },
    client,
  );
  const failed = (
    <div className="row">
      The search failed.{' '}
      <button type="button" onClick={() => refetch()}>
        Retry (↓)
      </button>
    </div>
  );

  return (
    <>
      <label htmlFor="cached-city">City, with a cache</label>
      <SuggestibleInput
        id="cached-city"
        placeholder="Type “bergen”, then delete a letter"
        suggestions={data?.items}
        ranker={false}
        loading={isLoading || isPlaceholderData}
        onQueryChange={setQuery}
        onKeyDown={({ key }) => isError && key === 'ArrowDown' && refetch()}
        getValue={(city) => city.id}
        renderSuggestion={renderCity}
        empty={isError ? failed : 'No city matches.'}
      />
    </>
  );
}
