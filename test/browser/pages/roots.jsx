import { useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import styles from 'suggestible-input/styles.css?inline';
import { Long } from './basic.jsx';
import { logChoice } from './log.js';

const contentWith = (props) => (
  <div style={{ width: 300 }}>
    <style>{styles}</style>
    <button id="neighbour" onMouseDown={(event) => event.preventDefault()}>
      Neighbour
    </button>
    <Long onChoose={logChoice} {...props} />
  </div>
);

/** How the test finds an element inside the host. */
window.inside = (selector) => {
  const host = document.querySelector('#host');
  return (host.shadowRoot ?? host.contentDocument).querySelector(selector);
};

/** A React root of its own, as in a custom element. */
export function Shadow(props) {
  function fill(host) {
    if (host && !host.shadowRoot) createRoot(host.attachShadow({ mode: 'open' })).render(contentWith(props));
  }
  return <div id="host" ref={fill} />;
}

/** The script runs in the outer window, so the globals are not the input's. */
export function Frame(props) {
  const [body, setBody] = useState();
  return (
    <>
      <iframe
        id="host"
        title="Frame"
        srcDoc="<!doctype html>"
        style={{ margin: 60, width: 500, height: 300 }}
        onLoad={(event) => setBody(event.currentTarget.contentDocument.body)}
      />
      {body && createPortal(contentWith(props), body)}
    </>
  );
}
