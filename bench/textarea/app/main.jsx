// Mounts the contender that the address names, in a parent that holds its text.
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const contenders = import.meta.glob('./contenders/*.jsx', { import: 'default' });
const Box = await contenders[`./contenders/${location.search.slice(1)}.jsx`]();
const people = await (await fetch('./cities.json')).json();

function Parent({ text }) {
  const [value, setValue] = useState(text);
  return <Box people={people} value={value} onChange={(event) => setValue(event.target.value)} />;
}

window.bench = {
  mount: (text) =>
    flushSync(() => createRoot(document.getElementById('root')).render(<Parent text={text} />)),
};
