import { describe, expect, test, vi } from 'vitest';
import { input, spoken } from '../support/page.jsx';
import { createServer } from '../support/server.js';
import { pending, refused, tags, typeTags } from '../support/tags.jsx';

test.each([',', ';', '\t', '\n', '\r\n', ' , '])(
  'a paste split by %j adds several, in one change',
  async (gap) => {
    const [onValueChange, onChoose] = [vi.fn(), vi.fn()];
    const { user } = await typeTags('', { onValueChange, onChoose });
    await user.paste(`apple${gap}Cherry${gap}`);
    expect([input().value, spoken()]).toEqual(['', 'Added Apple, Cherry. 2 chosen.']);
    expect(onValueChange.mock.calls).toEqual([[[{ name: 'Apple' }, { name: 'Cherry' }]]]);
    expect(onChoose).not.toHaveBeenCalled();
  },
);

const places = ['Paris, Texas', 'Oslo'];

test.each([
  ['Apple', {}, [], 'Apple'],
  ['Fig, Apple, Kiwi', {}, ['Apple'], '', ['Fig', 'Kiwi']],
  ['Fig, apple, fig', { allowNew: true }, ['Fig', 'Apple'], ''],
  ['Apple, Cherry', { defaultValue: ['Apple'] }, ['Apple', 'Cherry'], ''],
  ['Apple, Banana, Cherry', { max: 1 }, ['Apple'], '', ['Banana', 'Cherry']],
  ['Apple, Fig', { allowNew: true, isDisabled: () => true }, [], '', ['Apple', 'Fig']],
  ['Apple, Cherry', { readOnly: true }, [], ''],
  [',;,', { allowNew: true }, [], ''],
  ['Paris, Texas', { suggestions: places }, ['Paris, Texas'], ''],
  ['Paris, Texas\nOslo', { suggestions: places }, places, ''],
])('%j with %o adds %j and leaves %j', async (text, props, added, left, asTags = []) => {
  const { user } = await typeTags('', props);
  await user.paste(text);
  expect([tags(), input().value, refused()]).toEqual([added, left, asTags]);
});

test('what was typed joins the paste', async () => {
  const { user } = await typeTags('App');
  await user.paste('le, Cherry');
  expect([tags(), input().value]).toEqual([['Apple', 'Cherry'], '']);
});

test('preventDefault() in the user’s onPaste skips ours', async () => {
  const { user } = await typeTags('', { onPaste: (event) => event.preventDefault() });
  await user.paste('Apple, Cherry');
  expect(tags()).toEqual([]);
});

const people = ['Doe, Jane', 'Roe, Sam'];

test.each([
  ['Doe, Jane; Roe, Sam', people, people],
  ['Doe, Jane; Roe, Sam', ['Doe, Jane'], people],
  ['Doe, Jane; Roe, Sam', [], people],
  ['doe, jane, Fig, Roe, Sam', people, ['Doe, Jane', 'Fig', 'Roe, Sam']],
  ['Doe, Jane\r\nRoe, Sam\r\n', ['Doe, Jane'], people],
  ['Doe, Jane\tOslo', [], ['Doe, Jane', 'Oslo']],
  ['\ufeff"Doe, Jane","Roe, Sam"\r\na,b', [], [...people, 'a', 'b']],
  ['"5"" nail","two\nlines"', [], ['5" nail', 'two lines']],
  ['5" nail, 6" nail', [], ['5" nail', '6" nail']],
  ['"Doe, Jane" <j@example.com>, s@example.com', [], ['"Doe, Jane" <j@example.com>', 's@example.com']],
  ['東京、大阪，京都；奈良', [], ['東京', '大阪', '京都', '奈良']],
  ['دبي، عمان؛ تونس', [], ['دبي', 'عمان', 'تونس']],
  ['a, b; c\nd', [], ['a, b; c', 'd']],
  ['má, mà, MÁ', [], ['má', 'mà']],
  ['STRASSE, istanbul', ['Straße', 'İstanbul'], ['Straße', 'İstanbul']],
])('%j among %j is split into %j', async (text, suggestions, added) => {
  const { user } = await typeTags('', { suggestions, allowNew: true });
  await user.paste(text);
  expect([tags(), input().value]).toEqual([added, '']);
});

test('a column of a spreadsheet keeps its commas', async () => {
  const { user } = await typeTags('', { allowNew: true });
  const copied = { 'text/plain': 'Doe, Jane\nRoe, Sam', 'text/html': '<table></table>' };
  await user.paste({ getData: (type) => copied[type === 'text' ? 'text/plain' : type] });
  expect(tags()).toEqual(people);
});

test.each(['text', 'email'])('the selection is replaced in an input of type %s', async (type) => {
  const { user } = await typeTags('old{Control>}a{/Control}', { allowNew: true, type });
  await user.paste('a@example.com, b@example.com');
  expect([tags(), input().value]).toEqual([['a@example.com', 'b@example.com'], '']);
});

test('a long paste reads the list once, and not once for each line', async () => {
  const suggestions = Array.from({ length: 2000 }, (_, at) => ({ title: `Item ${at}` }));
  const getName = vi.fn(({ title }) => title);
  const { user } = await typeTags('', { suggestions, getName });
  getName.mockClear();
  await user.paste(
    suggestions
      .slice(0, 100)
      .map(({ title }) => title)
      .join('\n'),
  );
  expect(tags()).toHaveLength(100);
  expect(getName.mock.calls.length).toBeLessThan(5 * suggestions.length);
});

describe('through a source', () => {
  async function paste(text, props) {
    const server = createServer();
    const view = await typeTags('', { suggestions: server.source, ...props });
    await view.user.paste(text);
    return { ...view, server };
  }

  test('a few names are asked for at a time, and the tags keep the pasted order', async () => {
    const { server } = await paste('a\nb\nc\nd\ne\nf');
    expect([server.queries(), pending().join('')]).toEqual([['a', 'b', 'c', 'd'], 'abcdef']);
    while (server.underWay().length > 0) {
      const request = server.underWay().at(-1);
      await request.answer(request.query === 'c' ? [] : [request.query.toUpperCase()]);
    }
    expect([tags(), input().value]).toEqual([['A', 'B', 'D', 'E', 'F'], 'c']);
  });

  test('a name that failed stays as text, even with allowNew', async () => {
    const { server } = await paste('a\nb', { allowNew: true });
    await server.requests[0].fail();
    await server.requests[1].answer([]);
    expect([tags(), input().value]).toEqual([['b'], 'a']);
  });

  test('a name with a comma is asked for whole when its parts are unknown', async () => {
    const { user } = await typeTags('', { suggestions: (query) => people.filter((name) => name === query) });
    await user.paste('Doe, Jane');
    expect(tags()).toEqual(['Doe, Jane']);
  });

  test('a second paste joins the first, and Enter waits for both', async () => {
    const { server, user, submits } = await paste('a\nb', { allowNew: true, name: 't' });
    await user.paste('c\nd');
    await user.keyboard('{Enter}');
    while (server.underWay().length > 0) await server.underWay()[0].answer([]);
    expect(submits).toEqual([['a', 'b', 'c', 'd'].map((name) => ['t', name])]);
  });

  test('typing on cancels nothing', async () => {
    const { server, user } = await paste('a\nb');
    await user.keyboard('c');
    expect([server.requests[0].signal.aborted, input().value, pending()]).toEqual([false, 'c', ['a', 'b']]);
  });
});
