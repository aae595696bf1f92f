import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { produce } from '../data/produce';
import './Produce.css';

export function Produce({ showKeywords }: { showKeywords: boolean }) {
  const [fact, setFact] = useState('Nothing chosen yet.');
  return (
    <>
      <label htmlFor="produce">Produce</label>
      <SuggestibleInput
        id="produce"
        placeholder="Click, or try “eggplant”"
        suggestions={produce}
        minQueryLength={0}
        getSection={(item) => item.aisle}
        renderSectionTitle={(aisle) => `Aisle: ${aisle}`}
        getKeywords={(item) => item.also}
        showKeywords={showKeywords}
        isDisabled={(item) => item.isSoldOut}
        onChoose={(item) => setFact(`${item.name} is under ${item.aisle}.`)}
        clearOnSelect
      />
      <output>{fact}</output>
    </>
  );
}
