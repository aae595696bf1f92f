import { useRef, useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { airports } from '../data/airports';

export function Controlled() {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [{ open, reason }, setOpen] = useState({ open: false, reason: 'start' });
  const [index, setIndex] = useState(-1);

  function openOnThirdRow() {
    input.current?.focus();
    setOpen({ open: true, reason: 'button' });
    setIndex(2);
  }

  return (
    <>
      <div className="actions">
        <button onClick={openOnThirdRow}>Open on the third row</button>
      </div>
      <output>{`open: ${open} (${reason}), highlightedIndex: ${index}`}</output>
      <label htmlFor="arrival">Arrival</label>
      <SuggestibleInput
        id="arrival"
        ref={input}
        placeholder="Try “london”, and hold ↓"
        suggestions={airports}
        getName={({ name, city }) => `${city} ${name}`}
        maxSuggestions={5}
        minQueryLength={0}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onChoose={({ city, code }) => setText(`${city} (${code})`)}
        open={open}
        onOpenChange={(open, reason) => setOpen({ open, reason })}
        highlightedIndex={index}
        onHighlightChange={setIndex}
        stateReducer={(state, { type, changes }) => {
          const leavesTheList = type === 'arrow' && changes.highlightedIndex === -1;
          return leavesTheList ? state : changes;
        }}
      />
    </>
  );
}
