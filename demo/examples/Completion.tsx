import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { canadianCities } from '../data/canadianCities';

const towns = canadianCities.map(({ name }) => name);

export function Completion() {
  const [query, setQuery] = useState('');
  return (
    <>
      <output>{query ? `The query is “${query}”.` : 'Nothing typed yet.'}</output>
      <label htmlFor="home-town">Home town</label>
      <SuggestibleInput
        id="home-town"
        placeholder="Try “v”, then “i”"
        suggestions={towns}
        maxSuggestions={5}
        completeInline
        onQueryChange={setQuery}
      />
    </>
  );
}
