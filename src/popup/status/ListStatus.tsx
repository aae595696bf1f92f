import type { RefObject } from 'react';
import type { Combobox } from '../../combobox/index.js';
import { Status } from './Status.js';

interface ListStatusProps {
  combobox: Combobox;
  popup: RefObject<HTMLElement | null>;
}

/** Says what the list holds. When that is the user's own `empty`, it says the words that are shown. */
export function ListStatus({ combobox: { api }, popup }: ListStatusProps) {
  const isEmpty = api.isOpen && api.status === 'empty';
  return (
    <Status
      text={api.announcement}
      shown={isEmpty ? () => popup.current?.querySelector('.suggestible-input-empty') : undefined}
      isPassing={api.status === 'loading' && api.rows.length > 0}
    />
  );
}
