// The page of the model-based test, in jsdom and in browsers: a select or tags in a form, over an array or a source.
import { useEffect, useState } from 'react';
import { SuggestibleSelect, SuggestibleTags } from 'suggestible-input';

export const RECORDS = ['London', 'London', 'Lima', 'Oslo', 'Osaka', 'Rome'].map((name, at) => ({
  id: `r${at}`,
  name,
}));

/** A value's name: a record's, a created one's, or the text that it is. */
export const nameOf = (value = '') =>
  RECORDS.find(({ id }) => id === value)?.name ?? value.replace(/^new:/, '');

const getValue = ({ id }) => id;
const valueOf = (tag) => tag.id ?? tag.name ?? tag;

/** A source that answers only when it is told to. */
function createSource(kind, requests) {
  const find = (query) =>
    RECORDS.filter(({ name }) => name.toLowerCase().includes(query.trim().toLowerCase()));
  return (query, { signal, cursor = 0 }) =>
    new Promise((resolve, reject) => {
      const found = find(query).map((record) => ({ ...record }));
      const page = {
        items: found.slice(cursor, cursor + 2),
        next: cursor + 2 < found.length ? cursor + 2 : null,
      };
      requests.push({
        signal,
        answer: () => resolve(kind === 'paged' ? page : found),
        fail: () => reject(new Error('down')),
      });
    });
}

/** `onCreate` and `loadValues`, which wait among the source's requests. */
const waiting =
  (requests, answer) =>
  (given, { signal }) =>
    new Promise((resolve, reject) =>
      requests.push({ signal, answer: () => resolve(answer(given)), fail: () => reject(new Error('down')) }),
    );

/** What a user sees, and what the form and the app have. */
function observe(app, requests) {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map(({ textContent }) => textContent);
  const ids = (selector) => all(selector).map((row) => row.querySelector('[data-id]')?.dataset.id ?? null);
  const input = document.querySelector('[role=combobox]');
  return {
    ...app,
    text: input.value,
    isReturned: all('.suggestible-input-reason:not([data-pending])').length > 0,
    isInvalid: input.matches('[aria-invalid]'),
    hasFocus: document.activeElement === input,
    sent: new FormData(input.form).getAll('field').filter(Boolean),
    rows: ids('[role=option]'),
    labels: texts('[role=option]'),
    highlightedLabel: texts('[data-highlighted]')[0],
    ticked: ids('[data-chosen]'),
    highlighted: ids('[data-highlighted]')[0],
    tags: texts('.suggestible-input-tag:not([data-pending], [data-refused])'),
    pending: texts('[data-pending]'),
    refused: texts('[data-refused]'),
    underWay: requests.filter(({ signal }) => !signal.aborted).length,
  };
}

export function Modelled({ field, source, isControlled, start, creates, hasIds, ...props }) {
  const isSelect = field !== 'tags';
  const isMany = field !== 'select';
  const first = start.map((at) => (hasIds ? RECORDS[at].id : RECORDS[at]));
  const [held, setHeld] = useState(first);
  const [{ requests, app, suggestions }] = useState(() => {
    const requests = [];
    const app = { told: first.map(valueOf), submitted: [] };
    return { requests, app, suggestions: source === 'array' ? RECORDS : createSource(source, requests) };
  });

  useEffect(() => {
    window.model = {
      observe: () => observe(app, requests),
      /** Ends the oldest or the newest request that is still wanted. */
      end(how, isNewest) {
        requests.splice(0, Infinity, ...requests.filter(({ signal }) => !signal.aborted));
        (isNewest ? requests.pop() : requests.shift())?.[how]();
      },
    };
  }, [app, requests]);

  function change(given, ids) {
    const records = ids ?? [given ?? []].flat();
    app.told = records.map(valueOf);
    setHeld(records);
  }

  function submit(event) {
    event.preventDefault();
    app.submitted = [...app.submitted, observe({}, requests).pending];
  }

  const Field = isSelect ? SuggestibleSelect : SuggestibleTags;
  const toProp = (records) => (isMany ? records : (records[0] ?? null));
  return (
    <form
      onSubmit={submit}
      onReset={() => isControlled || (app.told = first.map(valueOf))}
      style={{ width: 500 }}
    >
      <p>
        <button id="send">Send</button>{' '}
        <button id="restore" type="reset">
          Reset
        </button>{' '}
        <span id="outside">Outside</span>
      </p>
      <Field
        aria-label="City"
        name="field"
        suggestions={suggestions}
        debounce={0}
        getValue={getValue}
        renderSuggestion={({ id, name }) => <span data-id={id}>{name}</span>}
        onValueChange={change}
        {...(creates && { onCreate: waiting(requests, (name) => ({ id: `new:${name}`, name })) })}
        {...(hasIds && { loadValues: waiting(requests, () => RECORDS) })}
        {...(field === 'multiple' && { multiple: true })}
        {...{ [isControlled ? 'value' : 'defaultValue']: toProp(isControlled ? held : first) }}
        {...props}
      />
      <button id="after" type="button">
        After
      </button>
    </form>
  );
}
