import { SuggestibleInput } from 'suggestible-input';

const examples = [
  { name: 'Basic', id: 'basic' },
  { name: 'Custom rendering', id: 'custom' },
  { name: 'Inline completion', id: 'completion' },
  { name: 'Recent searches', id: 'recent' },
  { name: 'Search a server', id: 'http' },
  { name: 'Tags', id: 'tags' },
];

export function Links() {
  return (
    <>
      <label htmlFor="jump">Go to an example</label>
      <SuggestibleInput
        id="jump"
        placeholder="Click, then hover over a row"
        suggestions={examples}
        getHref={({ id }) => `#${id}`}
        minQueryLength={0}
        highlightFirst
        clearOnSelect
      />
    </>
  );
}
