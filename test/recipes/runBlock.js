import { readFileSync } from 'node:fs';
import ts from 'typescript';

const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' };

/** Runs the `tsx` block of a page of the manual that exports a name, and returns that export. */
export async function runBlock(page, name) {
  const source = readFileSync(`docs/${page}.md`, 'utf8')
    .split(/^```(?:tsx)?$/m)
    .find((block) => block.includes(`export function ${name}(`));
  const { outputText } = ts.transpileModule(source, { compilerOptions, fileName: 'block.tsx' });

  const modules = {};
  for (const [, path] of outputText.matchAll(/require\("(.+?)"\)/g)) {
    modules[path] = await import(/* @vite-ignore */ path);
  }
  const exports = {};
  new Function('require', 'exports', outputText)((path) => modules[path], exports);
  return exports[name];
}
