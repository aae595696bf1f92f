import bootstrap from 'bootstrap/dist/css/bootstrap.css?inline';
import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import ours from 'suggestible-input/styles.css?inline';
import tailwind from 'virtual:tailwind';
import { InBootstrap } from '../examples/InBootstrap';
import { InTailwind } from '../examples/InTailwind';
import { useScheme } from './scheme';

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

const WITH_TAILWIND = `${tailwind} @layer components { ${ours} }`;

/** These stay left to right in every language, because Bootstrap needs another stylesheet to mirror. */
export function Frameworks() {
  return (
    <div className="frameworks" dir="ltr">
      <Isolated css={bootstrap + ours}>
        {/* A shadow root has no `:root`, and Bootstrap's dark theme sets only the variables that differ. */}
        <div data-bs-theme="light">
          <div data-bs-theme={useScheme()}>
            <InBootstrap />
          </div>
        </div>
      </Isolated>
      <Isolated css={WITH_TAILWIND}>
        <InTailwind />
      </Isolated>
    </div>
  );
}
