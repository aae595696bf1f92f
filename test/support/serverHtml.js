import { renderToString } from 'react-dom/server';
import { vi } from 'vitest';

/** Renders as a server does, where there is no document. */
export function serverHtml(page) {
  vi.stubGlobal('document', undefined);
  try {
    return renderToString(page);
  } finally {
    vi.unstubAllGlobals();
  }
}
