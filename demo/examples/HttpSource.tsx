import { useState } from 'react';
import { SuggestibleInput, type PagedSource, type Source } from 'suggestible-input';
import { fetchCities, type FoundCity } from './fetchCities';
import { renderCity } from './renderCity';

type Props = { paged: boolean; debounce: number; delay: number; failure: string };

/** `delay` and `failure` tell the demo's server how to misbehave. */
export function HttpSource({ paged, debounce, delay, failure }: Props) {
  const [log, setLog] = useState('No request has failed.');
  const getPage: PagedSource<FoundCity, string> = (q, { signal, limit, cursor }) =>
    fetchCities({ q, limit, cursor, delay, failure }, signal);
  const getList: Source<FoundCity> = async (q, { signal, limit }) =>
    (await fetchCities({ q, limit, delay, failure }, signal)).items;

  return (
    <>
      <output>{log}</output>
      <label htmlFor="remote-city">City, from the server</label>
      <SuggestibleInput
        id="remote-city"
        placeholder="Try “vancuver” or “san fransisco”"
        suggestions={paged ? getPage : getList}
        sourceKey={paged}
        maxSuggestions={paged ? 15 : 6}
        getValue={(city) => city.id}
        renderSuggestion={renderCity}
        debounce={debounce}
        onSourceError={(error, q) => setLog(`Last failure, “${q}”: ${error}`)}
      />
    </>
  );
}
