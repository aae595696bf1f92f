import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, TYPES } from './support/compile.js';

const names = readdirSync(TYPES).filter((name) => /\.tsx?$/.test(name));
const COMPONENTS = ['SuggestibleInput', 'SuggestibleSelect', 'SuggestibleTags'];
const withoutGetName = (name) =>
  `import { ${name} } from 'suggestible-input'; export default <${name} suggestions={[{ login: 'ann' }]} />;`;
const errorsIn = compile(
  Object.fromEntries([
    ...names.map((name) => [name, readFileSync(join(TYPES, name), 'utf8')]),
    ...COMPONENTS.map((name) => [`${name}.tsx`, withoutGetName(name)]),
  ]),
);

test.each(names)('test/types/%s compiles, but for the lines that expect an error', (name) => {
  expect(errorsIn(name)).toEqual([]);
});

test.each(COMPONENTS)('the error for a missing getName on %s names it', (name) => {
  expect(errorsIn(`${name}.tsx`).join()).toContain('getName');
});
