import bootstrap from 'bootstrap/dist/css/bootstrap.css?inline';
import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import ours from 'suggestible-input/styles.css?inline';
import tailwind from 'virtual:tailwind';
import { InBootstrap } from '../examples/InBootstrap';
import { InTailwind } from '../examples/InTailwind';

/** Runs an example in a shadow root, so that its framework's rules stay out of the rest of the page. */
function Isolated({ css, children }: { css: string; children: ReactNode }) {
  const [root, setRoot] = useState<ShadowRoot>();
  const attach = (host: HTMLElement | null) => {
    if (host && !host.shadowRoot) setRoot(host.attachShadow({ mode: 'open' }));
  };
  const content = (
    <>
      <style>{css}</style>
      {children}
    </>
  );
  return <div ref={attach}>{root && createPortal(content, root)}</div>;
}

export const IsolatedBootstrap = () => (
  <Isolated css={bootstrap + ours}>
    <div data-bs-theme="light">
      <InBootstrap />
    </div>
  </Isolated>
);

export const IsolatedTailwind = () => (
  <Isolated
    css={`
      ${tailwind} @layer components {
        ${ours}
      }
    `}
  >
    <InTailwind />
  </Isolated>
);
