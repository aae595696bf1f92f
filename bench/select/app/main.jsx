// Mounts the contender that the address names, with the middle city chosen, and times each opening.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { nextPaint } from '../../page/app/timing.js';

const address = new URLSearchParams(location.search);
const contenders = import.meta.glob('./contenders/*.jsx', { import: 'default' });
const Select = await contenders[`./contenders/${address.get('contender')}.jsx`]();
const cities = await (await fetch(`./${address.get('count')}.json`)).json();
const chosen = cities[cities.length / 2];

const mountedAt = performance.now();
flushSync(() =>
  createRoot(document.getElementById('root')).render(<Select cities={cities} chosen={chosen} />),
);
const mount = (await nextPaint()).paintedAt - mountedAt;

/** A list counts as open once a frame has the chosen row, and enough others to fill it. */
async function timeOpening({ timeStamp }) {
  for (;;) {
    const { rows, paintedAt } = await nextPaint();
    if (rows.length >= 10 && rows.includes(chosen.name)) {
      return { time: paintedAt - timeStamp, rowCount: rows.length };
    }
  }
}

let latest;
for (const type of ['keydown', 'pointerdown']) {
  addEventListener(type, (event) => event.key !== 'Escape' && (latest = timeOpening(event)), {
    capture: true,
  });
}
window.bench = { mount, lastOpening: () => latest };
