import { fireEvent } from '@testing-library/react';
import { SuggestibleTags } from 'suggestible-input';
import { describe, expect, test, vi } from 'vitest';
import {
  button,
  formEntries,
  FRUIT,
  highlighted,
  input,
  option,
  part,
  rows,
  show,
  spoken,
} from '../support/page.jsx';
import { createServer } from '../support/server.js';
import { takeWarnings } from '../support/setup.js';
import { pending, refused, setupTags, tags, typeTags } from '../support/tags.jsx';

const CITIES = ['Berlin', 'Lima', 'Paris', 'Rome'];
const free = { allowNew: true, highlightFirst: true };
const everything = () => [tags(), refused(), pending(), input().value];

async function answerAll(server, find = () => []) {
  for (let request; (request = server.underWay().at(-1));) await request.answer(find(request.query));
}

describe('ahead of a server', () => {
  async function typeAhead(keys, props) {
    const server = createServer();
    return {
      server,
      ...(await typeTags(keys, { ...free, name: 't', suggestions: server.source, ...props })),
    };
  }

  test('each ended text waits as a tag, outside the value, and they are added in order', async () => {
    const { server } = await typeAhead('red{Enter}blue{Enter}gr');
    expect([everything(), formEntries()]).toEqual([[[], [], ['red', 'blue'], 'gr'], []]);
    await answerAll(server);
    expect(everything()).toEqual([['red', 'blue'], [], [], 'gr']);
  });

  test('Enter takes the row that it would have taken', async () => {
    const onChoose = vi.fn();
    const { server } = await typeAhead('ber{Enter}li{Enter}', { onChoose });
    await answerAll(server, (query) => CITIES.filter((city) => city.toLowerCase().startsWith(query)));
    expect(tags()).toEqual(['Berlin', 'Lima']);
    expect(onChoose.mock.calls[0]).toEqual([{ name: 'Berlin' }, { method: 'enter', index: 0, query: 'ber' }]);
  });

  test('a submission waits for them, whatever is typed meanwhile', async () => {
    const { server, submits } = await typeAhead('red{Enter}{Enter}x');
    expect(submits).toEqual([]);
    await answerAll(server);
    expect(submits).toEqual([[['t', 'red']]]);
  });

  test.each([
    ['Backspace', ({ user }) => user.keyboard('{Backspace}')],
    ['its button', ({ user }) => user.click(button('Remove red'))],
    ['the clear button', ({ user }) => user.click(button('Clear'))],
    ['a reset', ({ user }) => user.click(button('Reset'))],
  ])('%s removes one that waits, and gives up its request', async (_, remove) => {
    const view = await typeAhead('red{Enter}');
    await remove(view);
    expect([everything(), view.server.underWay()]).toEqual([[[], [], [], ''], []]);
  });

  test('another sourceKey is asked again', async () => {
    const { server, update } = await typeAhead('red{Enter}', { sourceKey: 1 });
    const stale = server.last();
    update({ sourceKey: 2 });
    await stale.answer(['Red of old']);
    await answerAll(server);
    expect(tags()).toEqual(['red']);
  });

  test('those that fail are retried one by one', async () => {
    const { server, user, submits } = await typeAhead('red{Enter}blue{Enter}{Enter}');
    while (server.underWay().length > 0) await server.underWay()[0].fail();
    expect([refused(), submits, input().validity.valid]).toEqual([['red', 'blue'], [], false]);
    await user.click(button('Retry blue'));
    expect(server.underWay().map(({ query }) => query)).toEqual(['blue']);
    await answerAll(server);
    expect(everything()).toEqual([['blue'], ['red'], [], '']);
  });

  test('a long paste asks for no more than max has room for', async () => {
    const { server, user } = await typeAhead('', { max: 3 });
    await user.paste(Array.from({ length: 200 }, (_, at) => `Name ${at}`).join('\n'));
    await answerAll(server);
    expect([server.requests.length, tags().length, refused().length]).toEqual([3, 3, 197]);
  });

  test('a page whose rows are all chosen leads to the next', async () => {
    const { server } = await typeAhead('a', { allowNew: false, defaultValue: ['Lima'] });
    await server.last().answer({ items: ['Lima'], next: 2 });
    expect(part('empty')).toBeNull();
    await server.last().answer({ items: ['Paris'] });
    expect(rows()).toEqual(['Paris']);
  });
});

describe('refused text', () => {
  async function leave(text, props) {
    const view = await typeTags('', { suggestions: CITIES, ...props });
    await view.user.paste(text);
    return view;
  }

  test('stays as tags that say why and stop the form, whatever is chosen or pasted next', async () => {
    const { user, submits } = await leave('Berlinn, Pariss, Lima');
    expect(spoken()).toBe(
      'Added Lima. 1 chosen. “Berlinn” was not added. Not in the list. “Pariss” was not added. Not in the list.',
    );
    await user.keyboard('ber');
    await user.click(option('Berlin'));
    await user.paste('Rome, Oslo');
    await user.click(button('Send'));
    expect([everything(), submits]).toEqual([
      [['Lima', 'Berlin', 'Rome'], ['Berlinn', 'Pariss', 'Oslo'], [], ''],
      [],
    ]);
    expect(input().validationMessage).toBe('“Berlinn” was not added. Not in the list.');
  });

  test.each(['Rome, Berlin', 'Rome'])(
    'that is alone returns to the input, and a paste of %j is not joined to it',
    async (text) => {
      const { user } = await leave('Pariss, Lima');
      expect([everything(), part('reason').textContent]).toEqual([
        [['Lima'], [], [], 'Pariss'],
        'Not in the list.',
      ]);
      await user.paste(text);
      expect([refused(), [...tags(), input().value]]).toEqual([['Pariss'], expect.arrayContaining(['Rome'])]);
    },
  );

  test('can be edited, by key too, and what was being typed is kept', async () => {
    const { user } = await leave('Berlinn, Pariss', { separators: ',' });
    await user.keyboard('{ArrowLeft}{ArrowLeft}{Enter}{Backspace},Li');
    await user.click(button('Edit Berlinn'));
    expect([everything(), document.activeElement]).toEqual([[['Paris'], ['Li'], [], 'Berlinn'], input()]);
  });

  test('that has its separator is not joined to a pasted line', async () => {
    const { user } = await typeTags('x,Ro', { suggestions: CITIES, separators: ',' });
    await user.paste('me\nLima');
    expect(everything()).toEqual([['Rome', 'Lima'], [], [], 'x']);
  });

  test('may be the start of a name that holds the separator', async () => {
    await typeTags('New York City ', { suggestions: ['New York City'], separators: ' ' });
    expect(everything()).toEqual([['New York City'], [], [], '']);
  });

  test.each([
    [{ type: 'email' }, 'ann', 'Not an email address.', 'a@b.org'],
    [{ type: 'url' }, 'ann', 'Wrong format.', 'https://b.org'],
    [{ pattern: '[0-9]+' }, '1a', 'Wrong format.', '12'],
    [{ minLength: 3 }, 'ab', 'At least 3 characters.', 'abc'],
    [{ maxLength: 3 }, 'abcd', 'At most 3 characters.', 'abc'],
    [{ isDisabled: ({ name }) => name === 'root' }, 'root', 'Not allowed.', 'user'],
  ])('under %o, %j is refused: %s', async (props, bad, reason, good) => {
    const { user, submits } = await leave(`${bad}\n${good}`, { allowNew: true, ...props });
    await user.click(button('Send'));
    expect([everything(), submits]).toEqual([[[good], [], [], bad], []]);
    expect(input().validationMessage).toContain(reason);
  });

  test('a paste that is too long is not cut', async () => {
    await leave('abcdef', { allowNew: true, maxLength: 3 });
    expect([input().value, part('reason').textContent]).toEqual(['abcdef', 'At most 3 characters.']);
  });

  test.each([[{ defaultValue: [{ id: 7, name: 'Rome' }] }], [{}]])(
    'is not taken for an id, with %j',
    async (props) => {
      const getValue = (tag) => tag.id;
      await typeTags('7,', {
        ...free,
        separators: ',',
        suggestions: [{ id: 7, name: 'Rome' }],
        getValue,
        ...props,
      });
      expect([input().value, part('reason').textContent]).toEqual(['7,', 'Already in use.']);
    },
  );
});

test('an isDisabled that reads the records’ own fields lets new text in', async () => {
  await typeTags('fig{Enter}', { ...free, suggestions: [], isDisabled: (user) => !user.isActive });
  expect(tags()).toEqual(['fig']);
});

test('with type="email", a space ends a tag', async () => {
  await typeTags('a@b.org c@d.org ', { allowNew: true, type: 'email', separators: ' ' });
  expect(tags()).toEqual(['a@b.org', 'c@d.org']);
});

test('with allowNew and no row highlighted, Enter adds the text and submits nothing', async () => {
  const { submits } = await typeTags('fig{Enter}cherry{Enter}', { allowNew: true, addOnBlur: true });
  expect([tags(), submits]).toEqual([['fig', 'Cherry'], []]);
});

test.each(['joann@example.com', 'jo.ann@example.com', 'ann@example.com.au'])(
  'a whole address is not taken for %s',
  async (other) => {
    await typeTags('ann@example.com{Enter}', { ...free, suggestions: [other] });
    expect(tags()).toEqual(['ann@example.com']);
  },
);

test.each([[{}], [{ value: ['Fig'] }]])(
  'the form hears each change once, with the new data, and none that %j refuses',
  async (props) => {
    const heard = [];
    const hear = ({ target, currentTarget }) =>
      heard.push([target.name, ...new FormData(currentTarget).getAll('t')]);
    const { user } = show(
      <form onChange={hear}>
        <SuggestibleTags name="t" suggestions={FRUIT} separators="," {...free} {...props} />
      </form>,
    );
    await user.type(input(), 'che{Enter}x,{Backspace}{Tab}');
    expect(heard).toEqual(
      props.value
        ? []
        : [
            ['t', 'Cherry'],
            ['t', 'Cherry', 'x'],
            ['t', 'Cherry'],
          ],
    );
  },
);

test('a controlled value that becomes undefined is none', async () => {
  const { update } = await typeTags('che{Enter}', { ...free, value: ['Fig'] });
  update({ value: undefined });
  expect(tags()).toEqual([]);
});

test('a form library’s field that is spread gets a warning with the wiring', () => {
  setupTags({ name: 't', value: [], onChange() {}, onBlur() {} });
  expect(takeWarnings()).toEqual([expect.stringContaining('onValueChange={field.onChange}')]);
});

test.each(['Backspace', 'Delete', 'Enter'])('%s, held on a tag, removes one', async (key) => {
  await typeTags('{ArrowLeft}{ArrowLeft}', { defaultValue: ['A', 'B', 'C'] });
  for (const repeat of [false, true, true]) fireEvent.keyDown(document.activeElement, { key, repeat });
  expect(tags()).toEqual(['A', 'C']);
});

test('a list that stays open shows the other rows once the text is gone', async () => {
  await typeTags('cherry{Enter}', { minQueryLength: 0, closeOnSelect: false, highlightFirst: true });
  expect([rows(), highlighted()]).toEqual([FRUIT.slice(0, 4), 'Apple']);
});

describe('a record is not taken for text', () => {
  test('when a created tag joins the suggestions', async () => {
    const onValueChange = vi.fn();
    const { user, update } = await typeTags('fig{Enter}{Backspace}', { ...free, onValueChange });
    update({ suggestions: onValueChange.mock.calls[0][0] });
    await user.keyboard('fig');
    expect(rows()).toEqual(['fig']);
  });

  test.each([
    [{ name: { en: 'Fig' } }, ({ name }) => name.en],
    [{ name: 'fruit.fig' }, ({ name }) => ({ 'fruit.fig': 'Fig' })[name]],
  ])('when it is %j, with getName', async (record, getName) => {
    const { user } = await typeTags('fi', { suggestions: () => [record], getName, highlightFirst: true });
    expect(rows()).toEqual(['Fig']);
    await user.keyboard('{Enter}');
    expect(tags()).toEqual(['Fig']);
  });
});
