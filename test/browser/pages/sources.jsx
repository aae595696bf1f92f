import { useEffect, useState } from 'react';
import * as library from 'suggestible-input';
import { heldSources } from './heldSources.js';
import { log, logChoice, logEntries } from './log.js';

const getId = (suggestion) => suggestion.id ?? suggestion.name;
const logValue = (value) => log(`value ${[value ?? []].flat().map(getId)}`);
const logError = (error) => log(`error ${error.message}`);

function logSubmission(event) {
  event.preventDefault();
  logEntries(new FormData(event.currentTarget, event.nativeEvent.submitter));
}

/**
 * One of the three components in a form, over a held source unless it is given `suggestions`. The test changes
 * its props with `window.update`.
 */
export function Field(startingProps) {
  const [allProps, setProps] = useState(startingProps);
  useEffect(() => void (window.update = (changes) => setProps((props) => ({ ...props, ...changes }))), []);
  const {
    component = 'Input',
    source = 'promise',
    isControlled,
    isUpperCased,
    isGone,
    hasIds,
    ...props
  } = allProps;
  const Component = library[`Suggestible${component}`];

  const [value, setValue] = useState('');
  const controlled = isControlled && {
    value,
    onChange: ({ target }) => setValue(isUpperCased ? target.value.toUpperCase() : target.value),
  };

  return (
    <form onSubmit={logSubmission} style={{ width: 320 }}>
      <p>
        <button id="send" name="via" value="button">
          Send
        </button>
      </p>
      {!isGone && (
        <Component
          aria-label="Stop"
          name="stop"
          suggestions={heldSources[source]}
          debounce={0}
          onSourceError={logError}
          {...(component === 'Input' ? { onChoose: logChoice } : { onValueChange: logValue })}
          {...(hasIds && { getValue: getId })}
          {...controlled}
          {...props}
        />
      )}
      <input id="after" aria-label="Notes" style={{ position: 'absolute', top: 16, left: 400 }} />
    </form>
  );
}

const PLACES = [
  { name: 'Oslo', href: '#oslo' },
  { name: 'Osaka', href: '?file=sources&name=Arrived&props={}' },
  { name: 'Ostend' },
];

export const Arrived = () => <h1>Arrived</h1>;

/** Rows that are links. With `hasRouter`, `onChoose` keeps the browser from following them. */
export function Links({ hasRouter, ...props }) {
  function choose({ name }, { method, event }) {
    log(`choose ${name} by ${method}`);
    if (hasRouter) event.preventDefault();
  }
  return (
    <Field suggestions={PLACES} ranker={false} getHref={({ href }) => href} onChoose={choose} {...props} />
  );
}

/** Logs the text that each kind of event carries. With `movesFocus`, the blur handler sends the focus on. */
export function Watched({ movesFocus, ...props }) {
  useEffect(() => {
    const logChange = ({ target }) => log(`native change ${target.value}`);
    document.addEventListener('change', logChange);
    return () => document.removeEventListener('change', logChange);
  }, []);
  function blur({ target }) {
    log(`blur ${target.value}`);
    if (movesFocus) document.querySelector('#send').focus();
  }
  return <Field onBlur={blur} onChoose={undefined} {...props} />;
}

export const Queried = (props) => <Field onQueryChange={(query) => log(`query ${query}`)} {...props} />;

const LABELS = {
  blocks: (
    <>
      <div>City</div>
      <div>Where you live</div>
    </>
  ),
  inline: (
    <>
      <b>Ci</b>ty
      <br />
      of birth
    </>
  ),
  hidden: (
    <>
      Town <span hidden>attribute</span> <span style={{ display: 'none' }}>display</span>
      <span style={{ visibility: 'hidden' }}>visibility</span> <span aria-hidden="true">*</span>
    </>
  ),
  alternatives: (
    <>
      <img alt="Home" width={8} height={8} /> city{' '}
      <span role="img" aria-label="required">
        *
      </span>
    </>
  ),
  generated: (
    <>
      <style>{'.optional::after { content: " (optional)" }'}</style>
      <span className="optional">City</span>
    </>
  ),
  changing: (
    <>
      City <span className="note">near you</span>
    </>
  ),
};

/** One kind of wrapping label twice: around a plain input, and around the component. */
export function Labels({ kind, component = 'Input', ...props }) {
  const Component = library[`Suggestible${component}`];
  return (
    <div style={{ display: 'flex', gap: 20 }}>
      <label>
        {LABELS[kind]}
        {/* WebKit's driver finds only a role that is written out. */}
        <input role="textbox" />
      </label>
      <label>
        {LABELS[kind]}
        <Component suggestions={['Oslo', 'Ottawa']} footer="Two cities" {...props} />
      </label>
    </div>
  );
}
