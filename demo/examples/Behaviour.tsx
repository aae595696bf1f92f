import { useState } from 'react';
import { SuggestibleInput, type SuggestibleInputProps } from 'suggestible-input';
import { fruit } from '../data/fruit';

type Props = Omit<SuggestibleInputProps, 'shouldSuggest'> & {
  shouldSuggest: boolean;
};

const hasLetter = (text: string) => /\p{L}/u.test(text);

/** Each switch sets the prop of its name. */
export function Behaviour({ shouldSuggest, ...switches }: Props) {
  const [call, setCall] = useState('Nothing called yet.');
  const [clicks, setClicks] = useState(0);
  return (
    <>
      <div className="actions">
        <button onClick={() => setClicks(clicks + 1)}>
          Clicks outside: {clicks}
        </button>
      </div>
      <output>{call}</output>
      <label htmlFor="snack">Fruit or product number</label>
      <SuggestibleInput
        id="snack"
        placeholder="Try “ap”, then “4011”"
        suggestions={fruit}
        maxSuggestions={5}
        empty="No such fruit."
        shouldSuggest={shouldSuggest ? hasLetter : undefined}
        onQueryChange={(query) => setCall(`onQueryChange: “${query}”`)}
        onChoose={({ name }, { method }) =>
          setCall(`onChoose: ${name}, by ${method}`)
        }
        onClear={() => setCall('onClear')}
        {...switches}
      />
    </>
  );
}
