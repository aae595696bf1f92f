import Peer from 'recent-searches';
import { expect, test } from 'vitest';
import { RecentSearches } from 'suggestible-input/recent';
// Histories like this one are in people's browsers. Never edit it: a new format gets a fixture of its own.
import fixture from './fixtures/stored-format.json?raw';
import withValues from './fixtures/stored-values.json?raw';
import { KEY, MINUTE, queriesOf, record, stored, wait } from './storeSupport.js';

const PeerStore = Peer.RecentSearches ?? Peer;
const PEER_DEFAULTS = { ttl: 24 * 60 * MINUTE, limit: 50 };

test('the fixture of the stored format opens whole', () => {
  localStorage.setItem(KEY, fixture);
  expect(new RecentSearches().getRecentSearches()).toStrictEqual(JSON.parse(fixture));
});

test("recording the fixture's searches writes the fixture", () => {
  const store = new RecentSearches();
  for (const { query, timestamp, data } of JSON.parse(fixture).reverse()) {
    wait(timestamp - Date.now());
    store.setRecentSearch(query, data);
  }
  expect(stored()).toStrictEqual(JSON.parse(fixture));
});

test('a history that tells which records were chosen opens whole, and is written the same', () => {
  localStorage.setItem(KEY, withValues);
  const store = new RecentSearches();
  expect(store.getRecentSearches()).toStrictEqual(JSON.parse(withValues));
  store.clear();
  for (const { query, timestamp, data, value } of JSON.parse(withValues).reverse()) {
    wait(timestamp - Date.now());
    store.setRecentSearch(query, data, value);
  }
  expect(stored()).toStrictEqual(JSON.parse(withValues));
});

test.each([undefined, 'cities'])(
  'a full history from recent-searches opens whole in namespace %s',
  (namespace) => {
    const peer = new PeerStore({ namespace });
    for (let index = 0; index < 50; index++) {
      wait(25 * MINUTE);
      peer.setRecentSearch(index % 7 ? ` Città ${index}` : index, index % 2 ? { id: `${index}` } : undefined);
    }
    const searches = new RecentSearches({ ...PEER_DEFAULTS, namespace }).getRecentSearches();
    expect(searches).toHaveLength(50);
    expect(searches).toEqual(peer.getRecentSearches());
  },
);

test('a number that recent-searches stored twice is listed once', () => {
  record(new PeerStore(), 42, 42);
  expect(stored()).toHaveLength(2);
  expect(queriesOf(new RecentSearches().getRecentSearches())).toEqual(['42']);
});

test('recent-searches opens a history written here', () => {
  const searches = record(new RecentSearches(), 'Oslo').setRecentSearch('Rome', { id: '1' });
  expect(new PeerStore().getRecentSearches()).toEqual(searches);
});
