import { flushSync } from 'react-dom';
import { useState } from 'react';
import { Basic } from './basic.jsx';

/** Opens the list in the middle of another popover's opening or closing, when the top layer is busy. */
export function BusyLayer(props) {
  const [isOpen, setOpen] = useState(false);
  const listen = (popover) =>
    void popover?.addEventListener('beforetoggle', () => flushSync(() => setOpen(window.opensList)));
  return (
    <div style={{ width: 300, height: 50, overflow: 'hidden', transform: 'translateX(20px)' }}>
      <Basic open={isOpen} {...props} />
      <div id="other" popover="auto" ref={listen} />
    </div>
  );
}

export const Many = ({ count }) => (
  <Basic maxSuggestions={Infinity} suggestions={Array.from({ length: count }, (_, at) => `Stop ${at}`)} />
);
