import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { screen, waitFor } from '@testing-library/react';
import { MemoryRouter, useLocation } from 'react-router';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { highlighted, input, option, outside, rows, show } from '../support/page.jsx';
import { runBlock } from './runBlock.js';

const recipe = (name) => runBlock('sources', name);

const [LONDON, LOME, LIMA] = [
  { id: 7, name: 'London' },
  { id: 8, name: 'Lomé' },
  { id: 9, name: 'Lima' },
];

let requests;

beforeEach(() => {
  requests = [];
  vi.stubGlobal('fetch', (url, { signal }) => {
    const params = Object.fromEntries(new URLSearchParams(url.split('?')[1]));
    return new Promise((respond) => requests.push({ params, signal, respond }));
  });
});
afterEach(() => vi.unstubAllGlobals());

/** Waits for a request with these parameters, and answers it. */
async function answer(params, body, status = 200) {
  await waitFor(() => expect(requests.at(-1)?.params).toMatchObject(params));
  await outside(() => requests.at(-1).respond(Response.json(body, { status })));
}

const expectRows = (names) => waitFor(() => expect(rows()).toEqual(names));

test('the paged source hands the server its cursor back', async () => {
  const PagedCities = await recipe('PagedCities');
  const { user } = show(<PagedCities />);
  await user.type(input(), 'l');
  await answer({ q: 'l', limit: '20', cursor: '' }, { items: [LONDON, LOME], next: '900-8' });
  await expectRows(['London', 'Lomé']);
  await user.keyboard('{ArrowDown}{ArrowDown}');
  await answer({ q: 'l', cursor: '900-8' }, { items: [LIMA], next: null });
  await expectRows(['London', 'Lomé', 'Lima']);
});

test('the stream lists an office before the server answers, and only once after', async () => {
  const OfficesFirst = await recipe('OfficesFirst');
  await show(<OfficesFirst />).user.type(input(), 'lo');
  await expectRows(['London']);
  await answer({ q: 'lo' }, { items: [LOME, LONDON] });
  await expectRows(['London', 'Lomé']);
});

test('the city field asks again when its country changes', async () => {
  const CityIn = await recipe('CityIn');
  const { user, rerender } = show(<CityIn country="Togo" />);
  await user.type(input(), 'l');
  await answer({ q: 'l', country: 'Togo' }, { items: [LOME] });
  await expectRows(['Lomé']);
  rerender(<CityIn country="Peru" />);
  expect(rows()).toEqual([]);
  await answer({ q: 'l', country: 'Peru' }, { items: [LIMA] });
  await expectRows(['Lima']);
});

test('with TanStack Query, old rows stay unlit, a cached answer is lit at once, and a failure shows', async () => {
  const CachedCities = await recipe('CachedCities');
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  const { user } = show(
    <QueryClientProvider client={client}>
      <CachedCities />
    </QueryClientProvider>,
  );
  await user.type(input(), 'l');
  expect(screen.getAllByText('Loading…')).not.toEqual([]);
  await answer({ q: 'l' }, { items: [LONDON, LIMA] });
  await waitFor(() => expect(highlighted()).toBe('London'));

  await user.keyboard('i');
  expect([rows(), highlighted()]).toEqual([['London', 'Lima'], null]);
  await answer({ q: 'li' }, { items: [LIMA] });
  await waitFor(() => expect(highlighted()).toBe('Lima'));

  await user.keyboard('{Backspace}');
  expect(highlighted()).toBe('London');

  await user.keyboard('x');
  await answer({ q: 'lx' }, {}, 500);
  await screen.findAllByText('The search failed.');
  expect(rows()).toEqual([]);
});

test('React Router follows a link that is clicked or entered, and the browser does not', async () => {
  const PageSearch = await recipe('PageSearch');
  const Path = () => <h1>{useLocation().pathname}</h1>;
  const { user } = show(
    <MemoryRouter>
      <Path />
      <PageSearch />
    </MemoryRouter>,
  );
  const followed = [];
  const noteFollowed = ({ target, defaultPrevented }) =>
    void (target.closest('a') && !defaultPrevented && followed.push(target));
  window.addEventListener('click', noteFollowed);

  await user.type(input(), 'bill');
  expect(option('Billing')).toHaveAttribute('href', '/settings/billing');
  await user.click(option('Billing'));
  expect(screen.getByRole('heading')).toHaveTextContent('/settings/billing');

  await user.clear(input());
  await user.keyboard('team{ArrowDown}{Enter}');
  expect(screen.getByRole('heading')).toHaveTextContent('/settings/team');
  window.removeEventListener('click', noteFollowed);
  expect(followed).toEqual([]);
});
