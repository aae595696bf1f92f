// The real stylesheets of CSS frameworks.
import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import { compile } from 'tailwindcss';
import tailwind3 from 'tailwindcss3';

const readPackage = (path) => readFileSync(`node_modules/${path}`, 'utf8');

export const BOOTSTRAP = readPackage('bootstrap/dist/css/bootstrap.css');
export const BULMA = readPackage('bulma/css/bulma.css');
export const PICO = readPackage('@picocss/pico/css/pico.css');

/** Tailwind 4, with a theme of the app's own and the utilities that `source` names. */
export async function tailwindFor(source, theme = '') {
  const compiler = await compile(readPackage('tailwindcss/index.css') + theme);
  return compiler.build(source.split(/[\s"'`]+/));
}

export async function tailwind3For(source) {
  const processor = postcss(tailwind3({ content: [{ raw: source }] }));
  return (await processor.process('@tailwind base; @tailwind utilities', { from: undefined })).css;
}
