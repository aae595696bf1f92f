// Loads the contender that the address names and the cities, then waits to be told to mount.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { nextPaint, timeKeys } from './timing.js';

const contenders = import.meta.glob('./contenders/*.jsx', { import: 'default' });
const Search = await contenders[`./contenders/${location.search.slice(1)}.jsx`]();
const cities = await (await fetch('./cities.json')).json();
const names = cities.map(({ name }) => name);

const search = <Search cities={cities} names={names} />;

const tableOf = (count) => (
  <table>
    <tbody>
      {Array.from({ length: count }, (_, at) => (
        <tr key={at}>
          <td>{at + 1}</td>
          <td width="260">{search}</td>
        </tr>
      ))}
    </tbody>
  </table>
);

/** Mounts the contender alone, or in each of a table's `count` rows. */
async function mount(count) {
  // A task of the page's own, as in an app, and not the DevTools call that asked for it.
  await new Promise((resolve) => setTimeout(resolve));
  const from = performance.now();
  const root = createRoot(document.getElementById('root'));
  flushSync(() => root.render(count ? tableOf(count) : search));
  return { from, to: (await nextPaint()).paintedAt };
}

window.bench = { mount, timeKeys: () => void (window.bench.lastKey = timeKeys()) };
