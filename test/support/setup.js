// Every jsdom test renders in StrictMode and fails on a console warning that it did not ask for.
import '@testing-library/jest-dom/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterAll, afterEach, beforeEach, expect, vi } from 'vitest';

configure({ reactStrictMode: true });
globalThis.IS_REACT_ACT_ENVIRONMENT = true;

let logged;

/** The warnings and errors logged so far, which then no longer fail the test. */
export const takeWarnings = () => logged.splice(0);

beforeEach(() => {
  logged = [];
  for (const level of ['warn', 'error']) {
    vi.spyOn(console, level).mockImplementation((...parts) => logged.push(parts.join(' ')));
  }
});

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
  expect(logged).toEqual([]);
});

// A worker keeps its jsdom and its React for the next file, which gets an empty page and our modules afresh.
afterAll(() => {
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  vi.resetModules();
  if (typeof document === 'undefined') return;
  for (const storage of [localStorage, sessionStorage]) storage.clear();
  document.head.replaceChildren();
  document.body.replaceChildren();
});
