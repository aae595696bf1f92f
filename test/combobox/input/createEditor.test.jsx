import { fireEvent } from '@testing-library/react';
import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';
import { describe, expect, test, vi } from 'vitest';
import { pass, stopClock } from '../../support/clock.js';
import { button, Controlled, highlighted, input, option, outside, part } from '../../support/page.jsx';
import { recordChanges, rows, setup, typeInto } from '../../support/page.jsx';

const upperCase = (text) => text.toUpperCase();

/** A parent that takes 50 ms to hand the text back. */
function Delayed(props) {
  const [value, setValue] = useState('');
  return (
    <SuggestibleInput
      {...props}
      value={value}
      onChange={({ target }) => setTimeout(setValue, 50, target.value)}
    />
  );
}

async function pressSlowly(user, keys) {
  for (const key of keys) {
    await user.keyboard(key);
    await pass(50);
  }
}

describe('value', () => {
  test('without onChange it is an editable starting text, applied again only when it changes', async () => {
    const { update } = await typeInto('p', { value: 'a' });
    update();
    expect(input()).toHaveValue('ap');
    update({ value: 'ch' });
    expect(input()).toHaveValue('ch');
    update({ value: '' });
    expect(input()).toHaveValue('');
  });

  test('a parent that rejects the text is obeyed, by the list too', async () => {
    const rewrite = (text, old) => (text.length > 2 ? old : text);
    const { user } = await typeInto('apzzz', { rewrite }, Controlled);
    expect(rows()).toEqual(['Apple', 'Apricot']);
    await user.click(option('Apple'));
    expect(input()).toHaveValue('ap');
  });

  test('a parent that upper-cases it is obeyed, and the choice closes the list', async () => {
    await typeInto('ch{ArrowDown}{Enter}', { rewrite: upperCase }, Controlled);
    expect(input()).toHaveValue('CHERRY');
    expect(rows()).toEqual([]);
  });

  test('a parent that delays it is obeyed, and a late choice does not reopen the list', async () => {
    stopClock();
    const { user } = await typeInto('', {}, Delayed);
    await pressSlowly(user, 'ch');
    expect(rows()).toEqual(['Cherry']);
    await pressSlowly(user, ['{ArrowDown}', '{Enter}']);
    expect(input()).toHaveValue('Cherry');
    expect(rows()).toEqual([]);
  });

  test.each([
    ['state', (setValue) => setValue('#7 Cherry')],
    ['the element', () => (input().value = '#7 Cherry')],
  ])('onChoose can show other text through %s, with no remount', async (way, write) => {
    function Parent(props) {
      const [value, setValue] = useState('');
      const held = way === 'state' && { value, onChange: (event) => setValue(event.target.value) };
      return <SuggestibleInput {...props} {...held} requireChoice onChoose={() => write(setValue)} />;
    }
    const { user } = await typeInto('ch{ArrowDown}', {}, Parent);
    const element = input();
    await user.keyboard('{Enter}');
    expect(rows()).toEqual([]);
    await user.tab();
    expect(element).toHaveValue('#7 Cherry');
    expect(element).toBeValid();
  });
});

describe('text from outside', () => {
  const ways = {
    'through the element': [{}, () => outside(() => (input().value = 'ch'))],
    'by a late value': [{ value: '' }, ({ update }) => update({ value: 'ch' })],
    'by a late defaultValue': [{}, ({ update }) => update({ defaultValue: 'ch' })],
  };

  test.each(Object.keys(ways))('%s stays, fires nothing, and is what the next search is for', async (way) => {
    const [props, write] = ways[way];
    const { texts, onChange } = recordChanges();
    const view = setup({ ...props, onChange });
    await write(view);
    expect([input().value, texts, rows()]).toEqual(['ch', [], []]);
    expect(part('clear')).toBeEnabled();
    await view.user.type(input(), '{ArrowDown}');
    expect(rows()).toEqual(['Cherry']);
  });

  test('a form reset brings back the default, and the clear button follows', async () => {
    const { user } = await typeInto('ch{ArrowDown}{Enter}');
    await user.click(button('Reset'));
    await expect.poll(() => part('clear').disabled).toBe(true);
    expect(input()).toHaveValue('');
  });

  test('a change without the focus, as autofill makes, does not open the list', () => {
    const { texts, onChange } = recordChanges();
    setup({ onChange });
    fireEvent.input(input(), { target: { value: 'Apple' } });
    expect([texts, rows()]).toEqual([['Apple'], []]);
  });
});

describe('previewHighlighted', () => {
  const props = { previewHighlighted: true };

  test.each([
    ['no parent', SuggestibleInput, {}, String],
    ['a plain parent', Controlled, {}, String],
    ['an upper-casing parent', Controlled, { rewrite: upperCase }, upperCase],
    ['a delaying parent', Delayed, {}, String],
  ])(
    'with %s the arrows show each name, the rows stay, and Escape restores',
    async (_, Parent, more, shown) => {
      stopClock();
      const { user } = await typeInto('', { ...props, ...more }, Parent);
      await pressSlowly(user, 'ap');
      for (const name of ['Apple', 'Apricot', null, 'Apple']) {
        await pressSlowly(user, ['{ArrowDown}']);
        expect([input().value, highlighted()]).toEqual([shown(name ?? 'ap'), name]);
        expect(rows()).toEqual(['Apple', 'Apricot']);
      }
      await pressSlowly(user, ['{Escape}']);
      expect([input().value, rows()]).toEqual([shown('ap'), []]);
    },
  );

  test('Enter chooses it, with the query that was typed and no second change', async () => {
    const [{ texts, onChange }, onChoose] = [recordChanges(), vi.fn()];
    await typeInto('ch{ArrowDown}{Enter}', { ...props, onChange, onChoose });
    expect(texts).toEqual(['c', 'ch', 'Cherry']);
    expect(onChoose.mock.calls[0][1].query).toBe('ch');
  });

  test('typing goes on from it', async () => {
    await typeInto('ap{ArrowDown}s{Escape}', props);
    expect(input()).toHaveValue('Apples');
  });

  test('Tab leaves it, and a later Escape does not take it back', async () => {
    const { user } = await typeInto('ap{ArrowDown}{Tab}', props);
    await user.type(input(), '{Alt>}{ArrowDown}{/Alt}{Escape}');
    expect(input()).toHaveValue('Apple');
  });

  test('↓ on a closed list previews the row that it opens on', async () => {
    await typeInto('{ArrowDown}', { ...props, defaultValue: 'ch' });
    expect(input()).toHaveValue('Cherry');
  });

  test('neither the pointer nor highlightFirst previews', async () => {
    const { user } = await typeInto('ap', { ...props, highlightFirst: true });
    await user.hover(option('Apricot'));
    expect(input()).toHaveValue('ap');
  });

  test('a source is not asked about it', async () => {
    const suggestions = vi.fn(() => ['Apple', 'Avocado']);
    await typeInto('a{ArrowDown}{ArrowDown}', { ...props, suggestions }, Controlled);
    expect(suggestions).toHaveBeenCalledOnce();
  });
});
