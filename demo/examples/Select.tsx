import { useState } from 'react';
import { MatchedText, SuggestibleSelect } from 'suggestible-input';
import { namesakes } from '../data/namesakes';
import { onSubmitData } from './onSubmitData';

export function Select() {
  const [sent, setSent] = useState('Nothing submitted yet.');
  const submit = onSubmitData((data) =>
    setSent(`Submitted birthplace=${data.get('birthplace')}`),
  );
  return (
    <form onSubmit={submit}>
      <label htmlFor="birthplace">Birthplace</label>
      <SuggestibleSelect
        id="birthplace"
        name="birthplace"
        placeholder="Try “cordoba spain”"
        required
        suggestions={namesakes}
        getValue={(city) => city.id}
        getKeywords={(city) => city.region}
        defaultValue={6058560}
        renderSuggestion={(city, { ranges }) => (
          <span className="row">
            <MatchedText text={city.name} ranges={ranges} />{' '}
            <small>{city.region}</small>
          </span>
        )}
      />
      <div className="actions">
        <button type="submit">Submit</button>
        <button type="reset">Reset</button>
      </div>
      <output>{sent}</output>
    </form>
  );
}
