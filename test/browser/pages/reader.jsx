// The pages that Orca reads, in test/reader.
import { useEffect, useState } from 'react';
import { SuggestibleInput, SuggestibleSelect, SuggestibleTags, SuggestibleTextarea } from 'suggestible-input';
import { CITIES } from './basic.jsx';

const FOOD = [
  { name: 'Peach', aisle: 'Fruit' },
  { name: 'Pear', aisle: 'Fruit' },
  { name: 'Parsley', aisle: 'Herbs' },
];

const Mentions = ({ suggestions, ...props }) => (
  <SuggestibleTextarea triggers={{ '@': { suggestions } }} {...props} />
);

const FIELDS = {
  input: SuggestibleInput,
  select: SuggestibleSelect,
  tags: SuggestibleTags,
  textarea: Mentions,
};

/** A labelled field between two buttons. */
export function Form({ field = 'input', isWrapped, ...props }) {
  const Field = FIELDS[field];
  const control = <Field id="field" suggestions={CITIES} {...props} />;
  return (
    <div style={{ width: 300 }}>
      <h1>Journey</h1>
      <p>
        <button id="before">Before</button>
      </p>
      <label htmlFor="field">City {isWrapped && control}</label>
      {!isWrapped && control}
      <p>
        <button>After</button>
      </p>
    </div>
  );
}

export const Sections = () => <Form suggestions={FOOD} getSection={({ aisle }) => aisle} />;

const refusals = [];
window.failAll = () => refusals.splice(0).forEach((fail) => fail());

/** The test ends each request, with `window.answer(rows)` or `window.fail()`. */
const askTheTest = () =>
  new Promise((answer, reject) => {
    Object.assign(window, { answer, fail: () => reject(new Error('No answer')) });
    refusals.push(window.fail);
  });

export const Asking = (props) => <Form suggestions={askTheTest} debounce={0} {...props} />;

/** The test sets the tags from outside, with `window.setTags(names)`. */
export function ControlledTags() {
  const [tags, setTags] = useState(['Ottawa']);
  useEffect(() => void (window.setTags = setTags), []);
  return <Form field="tags" value={tags} onValueChange={setTags} />;
}

/** The test ends each creation too. */
export const Creating = (props) => <Form onCreate={askTheTest} {...props} />;
