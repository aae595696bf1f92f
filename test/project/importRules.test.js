import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/rows/types.ts', '../combobox/index.js', 'rows may not import combobox.'],
  ['src/components/splitProps.ts', '../rows/types.js', 'Enter rows through its index.ts.'],
  ['src/rows/types.ts', './options.js', 'This import makes a cycle: rows/options.ts → rows/types.ts.'],
])('lint refuses %s a type from %s', async (filePath, path, complaint) => {
  const [{ messages }] = await eslint.lintText(`export type { Some } from '${path}';`, { filePath });
  expect(messages.map(({ message }) => message)).toContain(complaint);
});
