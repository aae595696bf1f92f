import { screen } from '@testing-library/react';
import { hydrateRoot } from 'react-dom/client';
import { SuggestibleInput } from 'suggestible-input';
import { expect, test } from 'vitest';
import { FRUIT, input, option, outside, rows, show, spoken } from '../../support/page.jsx';
import { serverHtml } from '../../support/serverHtml.js';

const Sentence = (props) => (
  <p>
    <SuggestibleInput bare aria-label="Food" suggestions={FRUIT} showToggle {...props} />
  </p>
);

test('the input stands alone, open or closed, and a row can be chosen', async () => {
  const { user, container } = show(<Sentence className="own" />);
  const elements = () => [...container.querySelectorAll('p *')];
  expect(elements()).toEqual([input()]);
  expect(input()).toHaveClass('own', { exact: true });
  expect(input()).not.toHaveAttribute('bare');
  expect(screen.getByRole('status')).toBeEmptyDOMElement();

  await user.type(input(), 'ap');
  expect([elements(), spoken()]).toEqual([[input()], '2 suggestions']);
  await user.click(option('Apricot'));
  expect([input().value, rows()]).toEqual(['Apricot', []]);
});

test('inputs keep their status regions until they unmount, and the last leaves nothing behind', () => {
  const { rerender, container } = show([<Sentence key="a" />, <Sentence key="b" />]);
  expect(screen.getAllByRole('status')).toHaveLength(2);
  rerender([<Sentence key="b" />]);
  expect(screen.getAllByRole('status')).toHaveLength(1);
  rerender(null);
  expect([...document.body.children]).toEqual([container]);
});

test('a server renders the input alone, and an open list appears on hydration', async () => {
  const page = <Sentence defaultOpen defaultValue="ap" />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = serverHtml(page);
  expect([...container.querySelectorAll('p *')]).toEqual([input()]);

  let root;
  await outside(() => (root = hydrateRoot(container, page)));
  expect(rows()).toEqual(['Apple', 'Apricot']);
  await outside(() => root.unmount());
  container.remove();
});
