import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { SuggestibleInput, SuggestibleTags } from 'suggestible-input';
import { RecentSearches } from 'suggestible-input/recent';
import { expect, test, vi } from 'vitest';
import { FRUIT, input, part, rows } from '../support/page.jsx';
import { serverHtml } from '../support/serverHtml.js';

/** Puts a server's HTML on the page, and returns the function that hydrates it. */
function serve(page) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = serverHtml(page);
  return (onClient = page) => render(onClient, { container, hydrate: true });
}

test('several inputs hydrate silently, with ids of their own, and then work', async () => {
  const hydrate = serve(
    <form>
      <SuggestibleInput suggestions={FRUIT} />
      <SuggestibleInput suggestions={FRUIT} value="ap" inline getSection={() => 'Fruit'} />
      <SuggestibleInput suggestions={FRUIT} defaultValue="ban" defaultOpen highlightFirst />
      <SuggestibleInput suggestions={async () => FRUIT} showToggle />
      <SuggestibleTags suggestions={FRUIT} defaultValue={['Fig']} name="tags" />
    </form>,
  );
  const served = screen.getAllByRole('combobox');
  expect(served.map(({ value }) => value)).toEqual(['', 'ap', 'ban', '', '']);
  expect(rows()).toEqual(['Apple', 'Apricot', 'Banana']);
  hydrate();
  const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  await userEvent.type(served[0], 'ch{ArrowDown}{Enter}');
  expect(served[0]).toHaveValue('Cherry');
});

test('what only the browser knows, recent searches and the platform, causes no mismatch', () => {
  const page = (recent) => <SuggestibleInput suggestions={FRUIT} recent={recent} inline highlightFirst />;
  localStorage.clear();
  const hydrate = serve(page(new RecentSearches()));
  const recent = new RecentSearches();
  recent.setRecentSearch('tea');
  vi.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');
  hydrate(page(recent));
  expect(rows()[0]).toBe('tea');
});

test('text that was typed before hydration stays, and is searched for', async () => {
  const hydrate = serve(<SuggestibleInput suggestions={FRUIT} />);
  await userEvent.type(input(), 'ch');
  hydrate();
  expect(part('clear')).toBeEnabled();
  await userEvent.keyboard('{ArrowDown}');
  expect(rows()).toEqual(['Cherry']);
});
