import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import 'suggestible-input/styles.css';
import { App } from './page/App';
import { followLinksToHidden } from './page/followLinksToHidden';
import './styles/base.css';
import './styles/code.css';
import './styles/controls.css';
import './styles/example.css';
import './styles/hero.css';
import './styles/layout.css';

const root = createRoot(document.getElementById('root')!);

// The browser looks for the address's `#example` only until the page has loaded, so render before that.
flushSync(() =>
  root.render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);
followLinksToHidden();
