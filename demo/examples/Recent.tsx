import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { RecentSearches } from 'suggestible-input/recent';
import { fruit } from '../data/fruit';

const recent = new RecentSearches({ namespace: 'demo-searches', limit: 4 });

export function Recent() {
  const [note, setNote] = useState('No search repeated yet.');
  return (
    <>
      <label htmlFor="shop">Search the shop</label>
      <SuggestibleInput
        id="shop"
        type="search"
        placeholder="Choose a fruit, then come back"
        suggestions={fruit}
        maxSuggestions={6}
        recent={recent}
        messages={{ recent: 'You looked for' }}
        onChooseRecent={({ query }) => setNote(`Searched again for ${query}.`)}
        clearOnSelect
      />
      <div className="actions">
        <button onClick={() => recent.clear()}>Forget all</button>
      </div>
      <output>{note}</output>
    </>
  );
}
