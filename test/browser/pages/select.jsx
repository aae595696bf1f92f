import { useRef } from 'react';
import { useForm } from 'react-hook-form';
import { SuggestibleSelect } from 'suggestible-input';
import { log, logEntries, logSubmit } from './log.js';

const TOWNS = [
  { id: 0, name: 'Albany' },
  { id: 1, name: 'Boston' },
  { id: 2, name: 'Springfield' },
  { id: 3, name: 'Springfield' },
  { id: 4, name: 'Troy' },
];

const getId = ({ id }) => id;
const logChange = ({ target }) => log(`change ${target.name}=${target.value}`);

/** A select in a form, inside a wrapping label. With `hasAction`, React submits and resets the form. */
export const Towns = ({ hasAction, ...props }) => (
  <form
    style={{ maxWidth: 300 }}
    onChange={logChange}
    {...(hasAction ? { action: logEntries } : { onSubmit: logSubmit })}
  >
    <h1>Journey</h1>
    <p>
      <button id="send">Send</button>
      <button id="restore" type="reset">
        Reset
      </button>
    </p>
    <label>
      <span id="caption">Town</span>
      <SuggestibleSelect name="town" suggestions={TOWNS} getValue={getId} {...props} />
    </label>
  </form>
);

export function Registered() {
  const { register, handleSubmit, reset } = useForm({ defaultValues: { town: '' }, mode: 'onBlur' });
  return (
    <form onSubmit={handleSubmit(({ town }) => log(`save ${town}`))}>
      <button id="send">Send</button>
      <button id="restore" type="button" onClick={() => reset()}>
        Reset
      </button>
      <SuggestibleSelect suggestions={TOWNS} getValue={getId} {...register('town', { required: true })} />
    </form>
  );
}

const itemsUpTo = (count) =>
  Array.from({ length: count }, (_, at) => ({ id: at + 1, name: `Item ${at + 1}` }));
const ITEMS = itemsUpTo(50_000);

const getSection = ({ id }) => `From ${id - ((id - 1) % 25)}`;
const renderUneven = ({ id, name }) => <div style={{ height: 20 + ((id * 7) % 5) * 14 }}>{name}</div>;
const askForPage = async (_, { cursor = 0, limit }) => ({
  items: ITEMS.slice(cursor, cursor + limit),
  next: cursor + limit,
});

/** 50,000 rows. When `isUneven`, they come in sections and in five heights. */
export const Long = ({ isUneven, isPaged, ...props }) => (
  <Towns
    suggestions={isPaged ? askForPage : ITEMS}
    {...(isUneven && { getSection, renderSuggestion: renderUneven })}
    {...props}
  />
);

let million;

export const Million = (props) => <Towns suggestions={(million ??= itemsUpTo(1_000_000))} {...props} />;

export function LongInDialog(props) {
  const dialog = useRef(null);
  return (
    <>
      <button id="show" onClick={() => dialog.current.showModal()}>
        Show
      </button>
      <dialog ref={dialog}>
        <Long {...props} />
      </dialog>
    </>
  );
}
