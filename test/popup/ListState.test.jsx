import { screen } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { button, input, outside, part, rows, spoken, typeInto } from '../support/page.jsx';

describe('a custom empty', () => {
  test.each([
    ['text', 'No such fruit', 'No such fruit'],
    [
      'lines beside an icon',
      <>
        <i aria-hidden>search_off</i>
        <p>No such fruit</p>
        <p>Try another</p>
      </>,
      'No such fruit Try another',
    ],
    ['no words', <svg key="icon" />, 'No results'],
  ])('made of %s is spoken as it is shown', async (_, empty, words) => {
    await typeInto('zzz', { empty });
    expect(spoken()).toBe(words);
  });

  test('is spoken anew when it changes by itself, and no more once there are rows', async () => {
    const page = new EventTarget();
    function Hint() {
      const [hint, setHint] = useState('Thinking');
      useEffect(() => page.addEventListener('hint', () => setHint('Try apple')), []);
      return hint;
    }
    const { user } = await typeInto('zzz', { empty: <Hint />, bare: true });
    await outside(() => page.dispatchEvent(new Event('hint')));
    expect(spoken()).toBe('Try apple');
    await user.clear(input());
    await user.keyboard('ap');
    expect(spoken()).toBe('2 suggestions');
  });
});

test('further rows say that they are loading or have failed under the rows, and can be retried', async () => {
  const pages = [];
  const suggestions = (_, { cursor }) =>
    cursor
      ? new Promise((resolve, reject) => pages.push({ resolve, reject }))
      : { items: ['Apple'], next: 2 };
  await typeInto('a{ArrowDown}{ArrowDown}', { suggestions, debounce: 0, onSourceError() {} });
  expect(screen.getByRole('listbox').nextElementSibling).toHaveTextContent(/Loading more/);

  await outside(() => pages.at(-1).reject(new Error('Offline')));
  expect(screen.getByRole('listbox').nextElementSibling).toBe(part('failed'));
  expect(spoken()).toContain(part('failed').firstChild.textContent);

  await outside(() => button('Retry').click());
  await outside(() => pages.at(-1).resolve({ items: ['Avocado'], next: null }));
  expect([rows(), part('failed'), part('loading')]).toEqual([['Apple', 'Avocado'], null, null]);
});
