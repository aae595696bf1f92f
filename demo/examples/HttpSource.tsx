import { useState } from 'react';
import { SuggestibleInput, type Source } from 'suggestible-input';
import { fetchCities, type FoundCity } from './fetchCities';
import { renderCity } from './renderCity';

interface Props {
  debounce: number;
  delay: number;
  failure: string;
}

/** `delay` and `failure` tell the demo's server how to misbehave. */
export function HttpSource({ debounce, delay, failure }: Props) {
  const [log, setLog] = useState('No request has failed.');
  const searchCities: Source<FoundCity> = async (q, { signal, limit }) => {
    const { items } = await fetchCities({ q, limit, delay, failure }, signal);
    return items;
  };

  return (
    <>
      <output>{log}</output>
      <label htmlFor="remote-city">City, from the server</label>
      <SuggestibleInput
        id="remote-city"
        placeholder="Try “vancuver”"
        suggestions={searchCities}
        maxSuggestions={6}
        renderSuggestion={renderCity}
        debounce={debounce}
        onSourceError={(error, q) => setLog(`Last failure, “${q}”: ${error}`)}
      />
    </>
  );
}
