// Forms that lean on the shape of the DOM. Each has one field: a plain input, or with `isOurs` a bare one.
import { Basic } from './basic.jsx';

const Field = ({ isOurs, ...props }) =>
  isOurs ? (
    <Basic bare id="field" {...props} />
  ) : (
    <input id="field" type="text" aria-label="City" {...props} />
  );

const modal = (dialog) => dialog?.showModal();

export const InputGroup = (props) => (
  <div className="input-group">
    <span className="input-group-text">To</span>
    <Field className="form-control" {...props} />
  </div>
);

export const FloatingLabel = (props) => (
  <div className="form-floating">
    <Field className="form-control is-invalid" placeholder="" {...props} />
    <label htmlFor="field">City</label>
    <div className="invalid-feedback">Choose a city.</div>
  </div>
);

export const Peer = (props) => (
  <div className="flex gap-2">
    <Field className="peer flex-1 border px-2" {...props} />
    <span className="text-gray-500 peer-focus:text-red-600">Hint</span>
  </div>
);

export const Grid = (props) => (
  <div className="grid grid-cols-3 gap-4">
    <Field className="col-span-2 border" {...props} />
    <button>Go</button>
  </div>
);

export const SpacedDialog = (props) => (
  <dialog ref={modal} className="space-y-4 divide-y p-4">
    <h2>Journey</h2>
    <Field className="block border" {...props} />
    <p>Anywhere</p>
  </dialog>
);

export const TrimmedDialog = (props) => (
  <dialog ref={modal} className="*:my-4 *:first:mt-0 *:last:mb-0">
    <Field className="block border" {...props} />
    <p>Anywhere</p>
  </dialog>
);

export const Addons = (props) => (
  <dialog ref={modal} className="box">
    <div className="field has-addons">
      <p className="control has-icons-left">
        <Field className="input" {...props} />
        <span className="icon is-left">@</span>
      </p>
      <button className="button control">Go</button>
    </div>
  </dialog>
);

export const Group = (props) => (
  <fieldset role="group">
    <Field {...props} />
    <button>Go</button>
  </fieldset>
);

export const Sentence = (props) => (
  <p>
    Fly to <Field {...props} /> <b>today</b>.
  </p>
);
