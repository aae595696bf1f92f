import { useMemo, useState } from 'react';
import { createRanker } from 'suggestible-input/rank';

/** The least that shows our ranker's rows: no styles, marks, placement, keys or announcements. */
export default function Search({ names }) {
  const ranker = useMemo(() => createRanker(names), [names]);
  const [text, setText] = useState('');
  const found = text ? ranker.search(text, { limit: 10, dropWeak: true }) : [];
  return (
    <>
      <input aria-label="City" onChange={(event) => setText(event.target.value)} />
      <ul role="listbox">
        {found.map(({ item }) => (
          <li key={item} role="option">
            {item}
          </li>
        ))}
      </ul>
    </>
  );
}
