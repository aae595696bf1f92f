// Layers that their library's own script closes, at Escape or at a click outside. Each is `#layer`.
import * as Headless from '@headlessui/react';
import MuiDialog from '@mui/material/Dialog';
import MuiPopover from '@mui/material/Popover';
import { Dropdown, Modal, Offcanvas } from 'bootstrap';
import 'bootstrap/dist/css/bootstrap.css';
import { useEffect, useRef, useState } from 'react';
import { Long } from './basic.jsx';
import { logChoice } from './log.js';

const Field = (props) => <Long onChoose={logChoice} {...props} />;

function useShown(Plugin) {
  const ref = useRef(null);
  useEffect(() => Plugin.getOrCreateInstance(ref.current).show(), [Plugin]);
  return ref;
}

export const BootstrapModal = (props) => (
  <div ref={useShown(Modal)} className="modal" tabIndex={-1}>
    <div className="modal-dialog">
      <div id="layer" className="modal-content p-3">
        <Field {...props} />
      </div>
    </div>
  </div>
);

export const BootstrapOffcanvas = (props) => (
  <div
    ref={useShown(Offcanvas)}
    id="layer"
    className="offcanvas offcanvas-start p-3"
    tabIndex={-1}
    style={{ transition: 'none' }}
  >
    <Field {...props} />
  </div>
);

export const BootstrapDropdown = (props) => (
  <div className="dropdown">
    <button ref={useShown(Dropdown)} data-bs-toggle="dropdown">
      Filter
    </button>
    <div id="layer" className="dropdown-menu p-3">
      <Field {...props} />
    </div>
  </div>
);

function useOpen() {
  const [open, setOpen] = useState(true);
  return { open, onClose: () => setOpen(false) };
}

export const HeadlessDialog = (props) => (
  <Headless.Dialog {...useOpen()}>
    <div style={{ position: 'fixed', inset: 0, padding: 50 }}>
      <Headless.DialogPanel id="layer" style={{ width: 300 }}>
        <Field {...props} />
      </Headless.DialogPanel>
    </div>
  </Headless.Dialog>
);

export const MaterialDialog = (props) => (
  <MuiDialog {...useOpen()} transitionDuration={0}>
    <div id="layer">
      <Field {...props} />
    </div>
  </MuiDialog>
);

export const MaterialPopover = (props) => (
  <MuiPopover {...useOpen()} anchorReference="none" transitionDuration={0}>
    <div id="layer">
      <Field {...props} />
    </div>
  </MuiPopover>
);

/** A panel with no role, which closes at a press that it does not contain. */
export function OwnPanel(props) {
  const { open, onClose } = useOpen();
  const panel = useRef(null);
  useEffect(() => {
    const aborter = new AbortController();
    const options = { signal: aborter.signal, capture: true };
    document.addEventListener(
      'mousedown',
      ({ target }) => panel.current?.contains(target) || onClose(),
      options,
    );
    document.addEventListener('keydown', ({ keyCode }) => keyCode === 27 && onClose(), options);
    return () => aborter.abort();
  });
  return (
    <div ref={panel} id="layer" hidden={!open} style={{ position: 'absolute', zIndex: 10 }}>
      <Field {...props} />
    </div>
  );
}
