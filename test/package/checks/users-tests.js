import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPage } from '../../project/support/pages.js';
import { createApp, tarball } from '../support/folders.js';
import { runInstalled } from '../support/run.js';

/** The manual's testing example passes, with no mocks and no warning, under Jest's jsdom and under happy-dom. */
export async function check() {
  const { code } = readPage('docs/forms.md').blocks.find((block) => block.code.includes('userEvent'));
  const app = await createApp('users-tests', await tarball());
  writeFileSync(join(app, 'vitest.test.tsx'), code);
  writeFileSync(join(app, 'jest.test.tsx'), code.replace("from 'vitest'", "from '@jest/globals'"));

  for (const command of [
    ['jest', 'jest.test', '--env', 'jsdom'],
    ['vitest', 'run', 'vitest.test', '--environment', 'happy-dom'],
  ]) {
    const output = await runInstalled(app, command, { NO_COLOR: '1', FORCE_COLOR: '0' });
    assert.match(output, /Tests:? +1 passed/);
    assert.doesNotMatch(output, /console\.(warn|error)|stderr/);
  }
}
