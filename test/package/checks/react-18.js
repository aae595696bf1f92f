import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { copyProject, FIXTURES } from '../support/folders.js';
import { install, runInstalled } from '../support/run.js';

/** The jsdom tests pass on React 18. Each property has had its long search on React 19, and gets a short one. */
export function check() {
  const project = copyProject();
  install(project, '--ignore-scripts', '--save-dev', 'react@18', 'react-dom@18');
  cpSync(join(FIXTURES, 'react18'), join(project, 'test/components'), { recursive: true });
  const test = (...filter) =>
    runInstalled(project, ['vitest', 'run', '--project', 'jsdom', ...filter], { RUNS: '8' });
  // Run by name, it also fails if the project does not pick it up.
  test('reactVersion');
  test();
}
