// Puts figures and charts into the manual.
import { readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';

const DOCS = new URL('../docs/', import.meta.url);

/** A table whose first column is a label, and whose others are figures. */
export const markdownTable = (titles, rows) =>
  [titles, titles.map((_, at) => (at ? '-:' : '-')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');

/** Replaces what lies between `<!-- name -->` and `<!-- /name -->`. */
export async function publishFigures(name, markdown, page = 'benchmarks.md') {
  const file = new URL(page, DOCS);
  const marked = new RegExp(`(?<=<!-- ${name} -->\n).*(?=<!-- /${name} -->)`, 's');
  const text = readFileSync(file, 'utf8');
  if (!marked.test(text)) throw new Error(`docs/${page} has lost its <!-- ${name} --> markers.`);
  const figures = await format(markdown, { parser: 'markdown' });
  writeFileSync(
    file,
    text.replace(marked, () => `\n${figures}\n`),
  );
}

export const publishChart = (file, svg) => writeFileSync(new URL(`images/${file}`, DOCS), svg);
