import { act } from '@testing-library/react';
import * as React from 'react';
import { SuggestibleInput, SuggestibleSelect, SuggestibleTags } from 'suggestible-input';
import { describe, expect, test, vi } from 'vitest';
import {
  button,
  formEntries,
  FRUIT,
  highlighted,
  input,
  marks,
  options,
  outside,
  rows,
  show,
  typeInto,
} from '../support/page.jsx';
import { takeWarnings } from '../support/setup.js';
import { RecentSearches } from 'suggestible-input/recent';

const { Activity } = React;
const FIELDS = { input: SuggestibleInput, select: SuggestibleSelect, tags: SuggestibleTags };
const HOLDERS = [
  ['select', { defaultValue: 'Apple' }],
  ['tags', { defaultValue: ['Apple'], highlightFirst: true }],
];

function showHideable(field, props, formProps) {
  const Field = FIELDS[field];
  const Hider = Activity ?? (({ children }) => children);
  const page = (mode) => (
    <form {...formProps}>
      <Hider mode={mode}>
        <Field name="f" suggestions={FRUIT} {...props} />
      </Hider>
    </form>
  );
  const view = show(page('visible'));
  return { ...view, setMode: (mode) => view.rerender(page(mode)) };
}

test.each(HOLDERS)('the %s is reset by a form whose onReset stops propagation', async (field, props) => {
  const { user } = showHideable(field, props, { onReset: (event) => event.stopPropagation() });
  await user.type(input(), 'che{Enter}');
  act(() => input().form.reset());
  expect(formEntries()).toEqual([['f', 'Apple']]);
});

describe.runIf(Activity)('under a hidden <Activity>', () => {
  test.each(HOLDERS)('the %s is reset', async (field, props) => {
    const { user, setMode } = showHideable(field, props);
    await user.type(input(), 'che{Enter}');
    setMode('hidden');
    await outside(() => input().form.reset());
    expect(formEntries()).toEqual([['f', 'Apple']]);
    setMode('visible');
    expect(formEntries()).toEqual([['f', 'Apple']]);
  });

  test.each([
    ['tags', { required: true }],
    ['input', { requireChoice: true }],
    ['select', {}],
  ])('the %s with %j still stops the form', async (field, props) => {
    const { user, setMode } = showHideable(field, props);
    await user.type(input(), 'zz');
    setMode('hidden');
    expect(input().form.checkValidity()).toBe(false);
  });
});

test.each(['onChange', 'onInput'])(
  'a whole name is chosen though %s moves the focus on its last letter',
  async (handler) => {
    const onChoose = vi.fn();
    const moveOn = ({ target }) => target.value.length === 6 && button('Send').focus();
    await typeInto('cherry', { requireChoice: true, onChoose, [handler]: moveOn });
    expect([input().value, onChoose.mock.calls.length]).toEqual(['Cherry', 1]);
  },
);

test.each(Object.keys(FIELDS))(
  'in the %s, the highlight does not pass to a twin with a private id',
  async (field) => {
    class Town {
      name = 'London';
      #id;
      constructor(id) {
        this.#id = id;
      }
      get id() {
        return this.#id;
      }
    }
    const twins = (...ids) => ({
      suggestions: ids.map((id) => new Town(id)),
      renderSuggestion: ({ id }) => id,
    });
    const keys = field === 'select' ? 'lon{ArrowDown}' : 'lon{ArrowDown}{ArrowDown}';
    const { update } = await typeInto(keys, twins('UK', 'CA'), FIELDS[field]);
    expect(highlighted()).toBe('CA');
    update(twins('CA', 'UK'));
    expect(highlighted()).toBeNull();
    expect(takeWarnings()).toHaveLength(field === 'select' ? 1 : 0);
  },
);

test.each([
  ['input', { clearOnSelect: true }, 'Apple'],
  ['tags', {}, 'Apricot'],
])('an inline %s keeps highlightFirst after a choice, and after leaving', async (field, props, first) => {
  const { user } = await typeInto(
    'apple{Enter}',
    { inline: true, highlightFirst: true, ...props },
    FIELDS[field],
  );
  expect(highlighted()).toBe(first);
  await user.keyboard('{Tab}{Shift>}{Tab}{/Shift}');
  expect(highlighted()).toBe(first);
});

test('Enter on part of a name leaves the suggestions in view beside the error', async () => {
  const { submits } = await typeInto('ap{Enter}', { requireChoice: true });
  expect([rows(), submits]).toEqual([['Apple', 'Apricot'], []]);
});

test('a recent search’s marks and its list’s size follow the query', async () => {
  const recent = new RecentSearches({ namespace: 'marks' });
  recent.setRecentSearch('mango');
  const { user } = await typeInto('m', { recent, minQueryLength: 5 });
  await user.keyboard('an');
  expect([marks(), options()[0].getAttribute('aria-setsize')]).toEqual([['man'], '1']);
});
