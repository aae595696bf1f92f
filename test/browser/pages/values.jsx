import TextField from '@mui/material/TextField';
import { Suspense, useEffect, useRef, useState } from 'react';
import { SuggestibleInput, SuggestibleSelect } from 'suggestible-input';

const AIRPORTS = [{ name: 'London Heathrow', code: 'London (LHR)' }];

/** `onChoose` puts another text in place of the name. */
export function Coded({ isControlled }) {
  const ref = useRef(null);
  const [text, setText] = useState('');
  const control = isControlled && { value: text, onChange: ({ target }) => setText(target.value) };
  const choose = ({ code }) => (isControlled ? setText(code) : (ref.current.value = code));
  return <SuggestibleInput ref={ref} suggestions={AIRPORTS} highlightFirst onChoose={choose} {...control} />;
}

const COUNTRIES = [
  { code: 'NO', name: 'Norway' },
  { code: 'US', name: 'United States' },
];

const Country = (props) => (
  <SuggestibleSelect name="country" suggestions={COUNTRIES} getValue={({ code }) => code} {...props} />
);

export const Address = (props) => (
  <form>
    <input id="name" name="name" autoComplete="name" />
    <input name="street" autoComplete="street-address" />
    <input name="city" autoComplete="address-level2" />
    <Country autoComplete="country" {...props} />
  </form>
);

export const Grouped = () => (
  <div className="input-group">
    <span className="input-group-text">Country</span>
    <Country bare className="form-control" />
  </div>
);

/** The test sets the value, with `window.setCountry(code)`. */
export function Material() {
  const [country, setCountry] = useState(null);
  useEffect(() => void (window.setCountry = setCountry), []);
  const renderInput = ({ ref, id, value, ...htmlInput }) => (
    <TextField label="Country" id={id} value={value} inputRef={ref} slotProps={{ htmlInput }} />
  );
  return <Country bare value={country} renderInput={renderInput} />;
}

function Sibling() {
  const [promise, setPromise] = useState();
  useEffect(() => {
    window.suspend = () => {
      const waiting = new Promise((resolve) => (window.resume = () => resolve((waiting.isOver = true))));
      setPromise(waiting);
    };
  }, []);
  if (promise && !promise.isOver) throw promise;
}

/** The test hides the field, with `window.suspend()` and `window.resume()`. */
export const Suspending = () => (
  <Suspense fallback={<p id="fallback">Loading</p>}>
    <SuggestibleInput requireChoice suggestions={AIRPORTS} />
    <Sibling />
  </Suspense>
);

const MANY = Array.from({ length: 5000 }, (_, at) => `Label ${at + 1}`);

export const Labels = (props) => (
  <form style={{ width: 400 }}>
    <h1>Ticket</h1>
    <SuggestibleSelect aria-label="Labels" name="label" multiple selectAll suggestions={MANY} {...props} />
  </form>
);

export const Ends = (props) => (
  <div style={{ width: 260 }} {...props}>
    <Country
      aria-label="Country"
      defaultValue="US"
      start={({ code }) => <b id="start">{code}</b>}
      end={<kbd id="end">Ctrl K</kbd>}
    />
  </div>
);

export function Anchored() {
  const box = useRef(null);
  return (
    <div id="box" ref={box} style={{ width: 320, padding: '4px 4px 4px 50px' }}>
      <SuggestibleInput bare anchor={box} suggestions={AIRPORTS} />
    </div>
  );
}
