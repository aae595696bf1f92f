import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { canadianCities } from '../data/canadianCities';
import { onSubmitData } from './onSubmitData';

export function RequiredChoice({ completeInline }: { completeInline: boolean }) {
  const [note, setNote] = useState('Nothing typed yet.');
  const submit = onSubmitData((data) =>
    setNote(`Submitted town=${data.get('town')}`),
  );
  return (
    <form onSubmit={submit}>
      <output>{note}</output>
      <label htmlFor="home-town">Home town</label>
      <SuggestibleInput
        id="home-town"
        name="town"
        placeholder="Try “tor”, then Tab"
        suggestions={canadianCities}
        maxSuggestions={Infinity}
        completeInline={completeInline}
        required
        requireChoice
        showToggle
        onQueryChange={(query) => setNote(`The query is “${query}”.`)}
      />
      <div className="actions">
        <button type="submit">Submit</button>
        <button type="reset">Reset</button>
      </div>
    </form>
  );
}
