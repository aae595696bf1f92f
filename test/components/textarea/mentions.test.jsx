import fc from 'fast-check';
import { cleanup } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { option, outside, part, recordChanges, rows, show, spoken } from '../../support/page.jsx';
import { check } from '../../support/property.js';
import { takeWarnings } from '../../support/setup.js';
import { box, highlighted, PEOPLE, people, putCaret, TRIGGERS, write, written } from './support.jsx';

const ALT_DOWN = '{Alt>}{ArrowDown}{/Alt}';
const spaced = { triggers: { '@': { suggestions: [...PEOPLE, 'Ada'], allowSpaces: true } } };

describe('the query', () => {
  test.each([
    '|',
    'hi |',
    'http://x.test |',
    'http://x.test、|',
    'one\n|',
    '(|',
    'こんにちは|',
    'สวัสดี|',
    '👍🏽|',
    '❤️|',
    `${'long '.repeat(99)}|`,
  ])('begins at a trigger after %j', async (text) => {
    await write('@gra', { text });
    expect(rows()).toEqual(['Grace Hopper']);
  });

  test.each(['me@a', 'é@a', 'e\u0301@a', 'я@a', '10:s', '@ a', '@ada x', '@{Enter}{Enter}a', '@zzz'])(
    'has no list after %j',
    async (keys) => {
      await write(keys);
      expect(part('suggestions')).toBeNull();
    },
  );

  test('belongs to the nearest trigger before the caret', async () => {
    await write('d', { text: '@ada #| @gr' });
    expect(rows()).toEqual(['docs']);
  });

  test('belongs to the longer of two triggers that begin alike, and a trigger is no pattern', async () => {
    const triggers = {
      '[': { suggestions: ['link'] },
      '[[': { suggestions: ['page'] },
      '.*': people,
      '': people,
    };
    const { user } = await write('x [[', { triggers });
    expect(rows()).toEqual(['link']);
    await user.keyboard('[[');
    expect(rows()).toEqual(['page']);
    await user.keyboard('{Backspace}');
    expect(rows()).toEqual(['link']);
    await user.keyboard('[[p{Enter}word[[[[l');
    expect([written(), rows()]).toEqual(['x [[page word[[l|', []]);
  });

  test('waits for `minQueryLength`, and tells each trigger of its own queries', async () => {
    const onQueryChange = vi.fn();
    const { user } = await write('so @g', {
      triggers: { '@': { ...people, minQueryLength: 2, onQueryChange } },
    });
    expect(rows()).toEqual([]);
    await user.keyboard('r');
    expect([rows(), onQueryChange.mock.calls]).toEqual([['Grace Hopper'], [['gr']]]);
  });

  test.each(['@ada!', '@ada,', '@ada.', '@ada '])('leaves Enter alone after %j', async (keys) => {
    await write(`${keys}{Enter}`);
    expect(written()).toBe(`${keys}\n|`);
  });

  test.each(['ok :-P', ':-D', ":'D", 'Foo::do', 'std::he', '::do', 'http://x.test/#doc', '(www.x.test/@ada'])(
    'takes %j for prose',
    async (keys) => {
      await write(`${keys}{Enter}`, {
        triggers: { ...TRIGGERS, ':': { suggestions: ['dog', 'pig', 'heart', 'upside-down'] } },
      });
      expect(written()).toBe(`${keys}\n|`);
    },
  );

  test('may begin with punctuation that a name begins with', async () => {
    await write(':+1', { triggers: { ':': { suggestions: ['+1', '100'] } } });
    expect(rows()).toEqual(['+1']);
  });

  test('goes on through punctuation that a name has', async () => {
    await write('@a.');
    expect(rows()).toEqual(['Alan Turing']);
  });

  test('with `allowSpaces`, lasts while every word matches', async () => {
    const { user } = await write('@ada lo', spaced);
    expect(rows()).toEqual(['Ada Lovelace']);
    await user.keyboard('ok');
    expect(rows()).toEqual([]);
    await user.keyboard('{Backspace}{Backspace}');
    expect(rows()).toEqual(['Ada Lovelace']);
    await user.keyboard('velace a{Enter}');
    expect(written()).toBe('@ada lovelace a\n|');
  });

  test('with `allowSpaces`, does not send the rest of a sentence to a source', async () => {
    const suggestions = vi.fn((query) => ('ada l'.startsWith(query) ? ['Ada L'] : []));
    await write('@ada is right', { triggers: { '@': { suggestions, allowSpaces: true } } });
    expect(suggestions.mock.lastCall[0]).toBe('ada i');
  });
});

describe('the list', () => {
  test('opens on deleting and on Alt+↓, but not on a paste, the app’s text or a passing caret', async () => {
    const { user } = await write();
    await user.paste('@gra');
    await user.keyboard('{ArrowLeft}{ArrowRight}{ArrowDown}');
    expect(rows()).toEqual([]);
    await user.keyboard('{Backspace}');
    expect(rows()).toEqual(['Grace Hopper']);
    await outside(() => (box().value = '@lovel'));
    expect(rows()).toEqual([]);
    await user.keyboard(ALT_DOWN);
    expect(highlighted()).toBe('Ada Lovelace');
  });

  test.each(['{ArrowLeft}', '{ArrowLeft>5/}', '{ArrowLeft>7/}', '{ArrowLeft}{ArrowRight}'])(
    'closes when the caret moves by %s, and leaves Enter alone',
    async (keys) => {
      const { user } = await write(`hi @grace${keys}`);
      expect(rows()).toEqual([]);
      await user.keyboard('{Enter}');
      expect(box().value.replace('\n', '')).toBe('hi @grace');
    },
  );

  test('stays open through a paste, but is not opened by one after the caret has moved', async () => {
    const { user } = await write('@');
    await user.paste('gr');
    expect(rows()).toEqual(['Grace Hopper']);
    await user.keyboard('{ArrowLeft}{ArrowRight}');
    await user.paste('a');
    expect(rows()).toEqual([]);
  });

  test.each([false, true])('tells a chat box that it is loading (bare: %s)', async (bare) => {
    const [answers, sent] = [[], []];
    const suggestions = () => new Promise((resolve) => answers.push(resolve));
    function onKeyDown(event) {
      if (event.key !== 'Enter' || event.defaultPrevented) return;
      event.preventDefault();
      if (document.querySelector('[data-loading] > .suggestible-input-mentions')) return;
      sent.push(event.currentTarget.value);
    }
    const { user } = await write('#{Enter}b{Enter}', {
      bare,
      onKeyDown,
      triggers: { '#': { suggestions, debounce: 0 } },
    });
    await outside(() => answers.forEach((give) => give(['bug'])));
    await user.keyboard('u{Enter}');
    await outside(() => answers.forEach((give) => give(['bug'])));
    await user.keyboard('{Enter}{Enter}');
    expect(sent).toEqual(['#bug ']);
  });

  test('stays shut after Escape for that trigger alone, wherever edits move it', async () => {
    const { user } = await write('@g{Escape}r {Backspace}');
    expect(rows()).toEqual([]);
    await putCaret(0);
    await user.keyboard('so ');
    await putCaret(6);
    await user.keyboard('a');
    expect([written(), rows()]).toEqual(['so @gra|', []]);
    await user.keyboard('{Backspace>4/}@gra');
    expect(rows()).toEqual(['Grace Hopper']);
  });

  test('does not come back for what is typed after a choice', async () => {
    const { user } = await write('@ada', spaced);
    await user.click(option('Ada'));
    await user.keyboard('Lo');
    expect([written(), rows()]).toEqual(['@Ada Lo|', []]);
  });

  test('never shows one trigger’s answer under another, nor makes a quick source wait for a slow one', async () => {
    const answers = [];
    const slow = { suggestions: () => new Promise((resolve) => answers.push(resolve)) };
    const { user } = await write('[[', { triggers: { '[': slow, '[[': { suggestions: () => ['page'] } } });
    await user.keyboard('[[');
    await outside(() => answers.forEach((give) => give(['late'])));
    expect(rows()).toEqual(['page']);
    await user.keyboard('{Backspace}');
    expect(rows()).toEqual([]);
  });

  test('is tied to a textbox, which is no combobox', async () => {
    await write('@');
    const names = box().getAttributeNames().sort();
    expect(names).toEqual([
      'aria-activedescendant',
      'aria-autocomplete',
      'aria-controls',
      'aria-label',
      'id',
    ]);
    expect(spoken()).toBe('3 suggestions');
  });
});

describe('the keys', () => {
  test('move round the rows, and Tab chooses', async () => {
    const { user } = await write('@{ArrowUp}');
    expect(highlighted()).toBe('Grace Hopper');
    await user.keyboard('{ArrowDown}{ArrowDown}{Tab}');
    expect([written(), document.activeElement]).toEqual(['@a.turing |', box()]);
  });

  test('reach `onKeyDown` prevented only if the list took them', async () => {
    const taken = [];
    const onKeyDown = ({ key, defaultPrevented }) => defaultPrevented && taken.push(key);
    await write('a{ArrowUp}{End}{Escape}{Enter}@{ArrowDown}{Enter}@{Shift>}{Enter}{/Shift}', { onKeyDown });
    expect([taken, written()]).toEqual([['ArrowDown', 'Enter'], 'a\n@a.turing @\n|']);
  });

  test('can be kept from the list in `onKeyDownCapture`', async () => {
    await write('@g{Enter}', {
      onKeyDownCapture: (event) => event.key === 'Enter' && event.preventDefault(),
    });
    expect(written()).toBe('@g|');
  });

  test('leave past the list on a Tab that has no row to choose', async () => {
    const { user } = await write('@', { triggers: { '@': { ...people, isDisabled: () => true } } });
    show(<button>Next</button>);
    await user.tab();
    expect([document.activeElement.textContent, rows()]).toEqual(['Next', []]);
  });

  test('never take a row that answers an older query', async () => {
    const suggestions = (query) => (query ? new Promise(() => {}) : ['old']);
    const { user } = await write('#n', { triggers: { '#': { suggestions } } });
    expect(rows()).toEqual(['old']);
    await user.keyboard('{Enter}');
    expect(written()).toBe('#n\n|');
  });
});

describe('a choice', () => {
  test.each([
    ['a | b', '@gr', 'a @grace |b'],
    ['a |\nb', '@gr', 'a @grace |\nb'],
    ['a @grx|ce, b', '{Backspace}', 'a @grace|, b'],
    ['@adx|-please look', '{Backspace}a', '@ada|-please look'],
    ['@adx|.Thanks', '{Backspace}a', '@ada|.Thanks'],
    ["@adx|'s book", '{Backspace}a', "@ada|'s book"],
    ['#bx|g’s fix', '{Backspace}', '#bug|’s fix'],
    ['@alx|.turing b', '{Backspace}', '@a.turing |b'],
    ['@a|.t b', ALT_DOWN, '@a.turing |b'],
    ['@a|. b', ALT_DOWN, '@a.turing|. b'],
    ['|,please', '@ada', '@ada|,please'],
    ['(|)', '@gr', '(@grace|)'],
    ['"|"', '@gr', '"@grace|"'],
    ['|。', '@gr', '@grace|。'],
    ['|"so"', '@gr', '@grace |"so"'],
    ['|(so)', '@gr', '@grace |(so)'],
    ['|@ada', '@gr', '@grace |@ada'],
    ['@Grx|ce Hopper', '{Backspace}a', '@grace |Hopper'],
    ['a |word', '@gr', 'a @grace |word'],
    ['a |grace b', '@{ArrowUp}', 'a @grace |b'],
    ['a |word', '@gra{ArrowLeft}{Backspace}r', 'a @grace |word'],
    ['@g|さんへ', 'r', '@grace |さんへ'],
    ['|', '#b', '#bug |'],
  ])('in %j after %j gives %j', async (text, keys, expected) => {
    await write(`${keys}{Enter}`, { text });
    expect([written(), rows()]).toEqual([expected, []]);
  });

  test.each([
    ['@Grx|ce Hopper ok', '@grace |ok'],
    ['@Grx|xe hopper, ok', '@grace|, ok'],
    ['@Grx|ce hop on', '@grace |hop on'],
    ['@Grx|ce Hoppers', '@grace |Hoppers'],
    ['@Grx|ce\nHopper', '@grace |\nHopper'],
  ])('with `allowSpaces`, in %j gives %j', async (text, expected) => {
    await write('{Backspace}a{Enter}', { text, triggers: { '@': { ...people, allowSpaces: true } } });
    expect(written()).toBe(expected);
  });

  test('does not write its own closing marks twice', async () => {
    const triggers = { '{': { suggestions: ['page'], getText: ({ name }) => `{${name}}` } };
    await write('a{Enter}', { text: '{p|} b', triggers });
    expect(written()).toBe('{page} |b');
  });

  test('leaves a plain caret when it is undone, even after other edits', async () => {
    await write('@gr{Enter}@ad{Enter}', { text: 'so | said' });
    await outside(() => {
      Reflect.set(HTMLTextAreaElement.prototype, 'value', 'so @gr said', box());
      box().setSelectionRange(3, 7);
      box().dispatchEvent(new InputEvent('input', { inputType: 'historyUndo', bubbles: true }));
    });
    expect([box().selectionStart, box().selectionEnd, rows()]).toEqual([6, 6, []]);
  });

  test('is one change, and then `onChoose` with the record', async () => {
    const { texts, onChange } = recordChanges();
    const onChoose = (person, { query, method }) => texts.push([person, query, method]);
    await write('@g{Enter}', { onChange, triggers: { '@': { ...people, onChoose } } });
    expect(texts).toEqual(['@', '@g', '@grace ', [PEOPLE[2], 'g', 'enter']]);
  });

  test('of the very text that was typed moves the caret past its space', async () => {
    await write('e{Enter}', { text: '@grac| b' });
    expect(written()).toBe('@grace |b');
  });

  test('does without its space if only that is over `maxLength`', async () => {
    await write('@g{Enter}', { maxLength: 6 });
    expect(written()).toBe('@grace|');
  });

  test('writes the name if `getText` throws', async () => {
    vi.stubGlobal('reportError', console.error);
    await write('@g{Enter}', { triggers: { '@': { ...people, getText: (person) => person.no.such } } });
    vi.unstubAllGlobals();
    expect([written(), takeWarnings()]).toEqual(['@Grace Hopper |', [expect.stringContaining('TypeError')]]);
  });

  test('changes only its own range, whatever is around it', async () => {
    const unit = fc.oneof(
      fc.constantFrom(...'@# \n', '👩‍👩‍👧', '\u202e', '\u0301'),
      fc.string({ unit: 'grapheme' }),
    );
    const around = fc.string({ unit, maxLength: 4 }).map((text) => text.replace(/[|\r]/g, ''));
    await check(
      fc.asyncProperty(around, around, async (before, after) => {
        await write('@gr{Enter}', { text: `${before} | ${after}` });
        const result = written();
        cleanup();
        expect(result).toBe(`${before} @grace |${after}`);
      }),
      20,
    );
  });
});
