import { expect, onTestFinished, test, vi } from 'vitest';
import { root, setup } from '../support/page.jsx';

test('it renders where no bundler has provided `process`', () => {
  const restore = () => void vi.unstubAllGlobals();
  onTestFinished(restore);
  vi.stubGlobal('process', undefined);
  setup();
  restore();
  expect(root()).toBeInTheDocument();
});
