import { useState } from 'react';
import { Basic } from './basic.jsx';

export const Sections = () => <Basic bare getSection={() => 'Cities'} />;

/** A card with a theme of its own, which the body does not share. */
export const Card = (props) => (
  <section style={{ width: 300, padding: 20 }}>
    <h1>Journey</h1>
    <Basic bare style={{ width: '100%', height: 40, boxSizing: 'border-box' }} {...props} />
  </section>
);

/** As in Bootstrap, the modal gets its role only when it opens. */
export function LateModal() {
  const [role, setRole] = useState();
  return (
    <div id="modal" role={role} aria-label="Journey">
      <button id="show" onClick={() => setRole('dialog')}>
        Show
      </button>
      <Basic bare />
    </div>
  );
}

/** A custom element that slots its children into a modal dialog of its own. */
export function SlottedModal() {
  function fill(host) {
    if (!host || host.shadowRoot) return;
    host.attachShadow({ mode: 'open' }).innerHTML = '<dialog><slot></slot></dialog>';
    host.shadowRoot.firstChild.showModal();
  }
  return (
    <div ref={fill}>
      <Basic bare />
    </div>
  );
}
