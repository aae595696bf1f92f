import type { ReactNode } from 'react';
import type { Combobox } from '../../combobox/index.js';

/** Says that the rows are loading, have failed or do not exist: in their place, or under those on show. */
export function ListState({
  combobox: { api, messages, view },
  empty,
}: {
  combobox: Combobox;
  empty: ReactNode;
}) {
  const { isExtending } = view;

  if (api.status === 'empty')
    return <div className="suggestible-input-empty">{empty ?? messages.noResults}</div>;

  if (api.status === 'loading' && (isExtending || api.rows.length === 0)) {
    const text = isExtending ? messages.loadingMore : messages.loading;
    return (
      <div key={text} className="suggestible-input-loading">
        {text}
      </div>
    );
  }

  if (api.status !== 'failed') return null;
  return (
    <div className="suggestible-input-failed">
      <span>{isExtending ? messages.failedMore : messages.failed}</span>
      <button type="button" tabIndex={-1} className="suggestible-input-retry" onClick={view.retry}>
        {messages.retry}
      </button>
    </div>
  );
}
