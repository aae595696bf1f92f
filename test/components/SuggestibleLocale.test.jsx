import { render, screen } from '@testing-library/react';
import {
  SuggestibleInput,
  SuggestibleLocale,
  SuggestibleSelect,
  SuggestibleTags,
  SuggestibleTextarea,
  useSuggestibleInput,
} from 'suggestible-input';
import { de, he, ja, pl, ru } from 'suggestible-input/locales';
import { expect, test } from 'vitest';
import { button, FRUIT, input, part, rows, show } from '../support/page.jsx';
import { serverHtml } from '../support/serverHtml.js';
import { takeWarnings } from '../support/setup.js';

const inLocale = (locale, field) => <SuggestibleLocale locale={locale}>{field}</SuggestibleLocale>;
const filledInput = (props) => <SuggestibleInput suggestions={FRUIT} defaultValue="Fig" {...props} />;

test('the input is translated', async () => {
  const { user } = show(inLocale(de, <SuggestibleInput suggestions={FRUIT} />));
  await user.type(input(), 'ap');
  expect(button('Leeren')).toBeInTheDocument();
  expect(screen.getByRole('listbox')).toHaveAccessibleName('Vorschläge');
});

test('tags are translated', async () => {
  const { user } = show(
    inLocale(de, <SuggestibleTags suggestions={FRUIT} defaultValue={['Fig']} allowNew />),
  );
  await user.type(input(), 'Kiwi');
  expect(rows()).toEqual(['„Kiwi“ hinzufügen']);
  expect(button('Fig entfernen')).toBeInTheDocument();
});

test('the select is translated', async () => {
  const { user } = show(inLocale(ja, <SuggestibleSelect suggestions={FRUIT} multiple selectAll />));
  await user.click(button('すべての候補を表示'));
  expect(rows()[0]).toBe('すべて選択');
  await user.type(input(), 'zzzz');
  expect(part('empty')).toHaveTextContent('該当する候補はありません');
});

test('the textarea is translated', async () => {
  const { user } = show(inLocale(pl, <SuggestibleTextarea triggers={{ '@': { suggestions: FRUIT } }} />));
  await user.type(screen.getByRole('textbox'), '@ap');
  expect(screen.getByRole('listbox')).toHaveAccessibleName('Sugestie');
});

test('the hook is translated', async () => {
  function Own() {
    const { getInputProps, announcement } = useSuggestibleInput({ suggestions: FRUIT });
    return (
      <>
        <input {...getInputProps()} />
        <output>{announcement}</output>
      </>
    );
  }
  const { user } = show(inLocale(pl, <Own />));
  await user.type(input(), 'apr');
  expect(screen.getByRole('status')).toHaveTextContent('1 sugestia');
});

test("a field's own messages win, and one that is undefined stays the locale's", () => {
  show(inLocale(de, filledInput({ showToggle: true, messages: { clear: 'Weg', toggle: undefined } })));
  expect(button('Weg')).toBeInTheDocument();
  expect(button('Alle Vorschläge anzeigen')).toBeInTheDocument();
});

test('the nearest locale counts, and what it leaves out is English', () => {
  show(inLocale(de, inLocale({ messages: { clear: 'Tøm' } }, filledInput({ showToggle: true }))));
  expect(button('Tøm')).toBeInTheDocument();
  expect(button('Show all suggestions')).toBeInTheDocument();
});

test('changing the locale keeps the text and the tags', async () => {
  const field = <SuggestibleTags suggestions={FRUIT} />;
  const { user, rerender } = show(inLocale(de, field));
  await user.type(input(), 'Apple{ArrowDown}{Enter}ch');
  rerender(inLocale(ja, field));
  expect(button('Appleを削除')).toBeInTheDocument();
  rerender(inLocale(undefined, field));
  expect(button('Remove Apple')).toBeInTheDocument();
  expect(input()).toHaveValue('ch');
});

test('the reason for a refusal changes language with the rest', async () => {
  const field = <SuggestibleTags suggestions={FRUIT} separators="," />;
  const { user, rerender } = show(inLocale(undefined, field));
  await user.type(input(), 'qq,zz,');
  rerender(inLocale(de, field));
  expect(input().validationMessage).toBe('„qq“ wurde nicht hinzugefügt. Nicht in der Liste.');
  expect(document.querySelector('[data-reason]').dataset.reason).toBe('Nicht in der Liste.');
});

test('a tag that waits for onCreate says that it is being created', async () => {
  const onCreate = () => new Promise(() => {});
  const { user } = show(inLocale(de, <SuggestibleTags suggestions={FRUIT} onCreate={onCreate} />));
  await user.type(input(), 'Kiwi{Enter}');
  expect(screen.getByRole('toolbar')).toHaveAccessibleName('Wird erstellt: Kiwi…');
});

test.each([
  [ru, 'Иван.', 'Иванюк'],
  [he, 'רוני,', 'רונית'],
])(
  'punctuation after a mention is not read as a letter of another layout: %#',
  async (locale, typed, name) => {
    const { user } = show(
      inLocale(locale, <SuggestibleTextarea triggers={{ '@': { suggestions: [name] } }} />),
    );
    await user.type(screen.getByRole('textbox'), `@${typed}{Enter}`);
    expect(screen.getByRole('textbox')).toHaveValue(`@${typed}\n`);
  },
);

test('a locale renders on a server, and hydrates silently', () => {
  const page = inLocale(de, <SuggestibleTags suggestions={FRUIT} defaultValue={['Apple', 'Cherry']} />);
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = serverHtml(page);
  expect(button('Apple entfernen')).toBeInTheDocument();
  render(page, { container, hydrate: true });
  expect(input()).toHaveAccessibleDescription('Ausgewählt: Apple und Cherry');
});

test("a language's code in place of a locale gets a warning, and English", () => {
  show(inLocale('de', filledInput()));
  expect(button('Clear')).toBeInTheDocument();
  expect(takeWarnings()).toEqual([expect.stringContaining("`de` from 'suggestible-input/locales'")]);
});
