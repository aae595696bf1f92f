import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { canadianCities } from '../data/canadianCities';

export function Completion() {
  const [query, setQuery] = useState('');
  return (
    <>
      <output>{query ? `The query is “${query}”.` : 'Nothing typed yet.'}</output>
      <label htmlFor="home-town">Home town</label>
      <SuggestibleInput
        id="home-town"
        placeholder="Try “v”, then “i”"
        suggestions={canadianCities}
        maxSuggestions={5}
        completeInline
        onQueryChange={setQuery}
      />
    </>
  );
}
