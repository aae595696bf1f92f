import * as Dialog from '@radix-ui/react-dialog';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { SuggestibleTextarea } from 'suggestible-input';
import { log } from './log.js';

const TRIGGERS = {
  '@': { suggestions: ['Ada', 'Alan', 'Grace', '서울', '서산', 'سلمى'] },
  '[': { suggestions: ['link'] },
  '[[': { suggestions: ['page'] },
};

/** `around` styles the parent. With `isLate`, a controlled text is rendered a moment after each change. */
export function Comment({ isControlled, isLate, defaultValue = '', around, ...props }) {
  const [value, setValue] = useState(defaultValue);
  function change({ target }) {
    log(target.value);
    if (isLate) setTimeout(setValue, 0, target.value);
    else if (isControlled) setValue(target.value);
  }
  return (
    <div style={{ width: 400, margin: '60px auto', ...around }}>
      <SuggestibleTextarea
        aria-label="Comment"
        rows={4}
        triggers={TRIGGERS}
        onChange={change}
        {...(isControlled ? { value } : { defaultValue })}
        {...props}
      />
    </div>
  );
}

export function InShadow(props) {
  const [root, setRoot] = useState();
  const attach = (host) => void (host && setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' })));
  return (
    <div id="host" ref={attach}>
      {root && createPortal(<Comment {...props} />, root)}
    </div>
  );
}

export const InRadix = () => (
  <Dialog.Root defaultOpen>
    <Dialog.Content aria-describedby={undefined}>
      <Dialog.Title>Reply</Dialog.Title>
      <Comment />
    </Dialog.Content>
  </Dialog.Root>
);

export const InDialog = () => (
  <dialog ref={(dialog) => dialog?.showModal()}>
    <Comment bare />
  </dialog>
);

/** Ours and a plain one, each in a form that logs its events with the text and the selection. */
export function Pair({ isControlled }) {
  return [SuggestibleTextarea, 'textarea'].map((Box, at) => <Logged key={at} {...{ Box, isControlled }} />);
}

function Logged({ Box, isControlled }) {
  const [value, setValue] = useState('');
  const note = ({ type, nativeEvent, target: { value, selectionStart, selectionEnd } }) =>
    log([type, nativeEvent.inputType, value, selectionStart, selectionEnd].join());
  return (
    <form onChange={note} onInput={note} onKeyDown={note} onReset={() => setValue('')}>
      <Box
        {...(Box !== 'textarea' && { triggers: TRIGGERS })}
        {...(isControlled && { value, onChange: ({ target }) => setValue(target.value) })}
      />
    </form>
  );
}
