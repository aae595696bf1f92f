import { expect, test, vi } from 'vitest';
import { useCombobox } from '../../src/combobox/index.js';
import { FRUIT, input, rows, show } from '../support/page.jsx';

function Plain({ seams, ...options }) {
  const { api } = useCombobox({ suggestions: FRUIT, highlightFirst: true, ...options }, seams);
  return (
    <>
      <input {...api.getInputProps()} />
      <ul {...api.getListProps()}>
        {api.rows.map((row) => (
          <li key={row.key} {...api.getOptionProps(row)}>
            {row.name}
          </li>
        ))}
      </ul>
    </>
  );
}

test('only the query’s range is searched for, and replaced by a choice', async () => {
  const queryRange = {
    follow(last, { type, text }) {
      const word = type === 'input' && /\w+$/.exec(text);
      return word ? { query: { text: word[0], kind: 'word' }, range: [word.index, text.length] } : undefined;
    },
    optionsFor: () => ({ suggestions: FRUIT, highlightFirst: true }),
    filterFor: () => undefined,
    replace: ({ range }, { name }) => [name, range],
    onQueryChange() {},
  };
  const { user } = show(<Plain seams={{ queryRange }} />);
  await user.type(input(), 'some ripe che');
  expect(rows()).toEqual(['Cherry']);
  await user.keyboard('{Enter}');
  expect(input()).toHaveValue('some ripe Cherry');
});

test('an action row runs, writes no text and is no choice', async () => {
  const [run, onChoose] = [vi.fn(), vi.fn()];
  const actionRows = () => ({ before: { name: 'Run', action: { run } } });
  const { user } = show(<Plain seams={{ actionRows }} onChoose={onChoose} />);
  await user.type(input(), 'che');
  expect(rows()).toEqual(['Run', 'Cherry']);
  await user.keyboard('{Enter}');
  expect([run.mock.calls, onChoose.mock.calls, input().value]).toEqual([[[]], [], 'che']);
});
