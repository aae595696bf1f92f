import { afterEach, beforeAll, expect, inject } from 'vitest';
import { getBrowser, problems, releaseTabs } from './tabs.js';

// The browsers' profiles go where the end of the run removes them.
process.env.TMPDIR = inject('scratch');

beforeAll(async () => void (await getBrowser()), 180_000);

afterEach(async ({ task }) => {
  await releaseTabs(task.result.state !== 'fail');
  expect(problems.splice(0)).toEqual([]);
});
