// ESLint rules for the source's imports. The usual plugin's `no-cycle` passes over imports of types.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

const partsOf = (file) => relative(SOURCE, file).split(sep);

/** The source file that a relative import names, if there is one. */
function resolveImport(from, path) {
  if (!path.startsWith('.')) return undefined;
  const stem = resolve(dirname(from), path).replace(/\.js$/, '');
  return [`${stem}.ts`, `${stem}.tsx`].find(existsSync);
}

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []);

/** A chain of imports that leads from one file to another. */
function findChain(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const chain = findChain(next, to, seen);
    if (chain) return [from, ...chain];
  }
}

/** A rule from a function that is given each imported source file, and returns what is wrong with it. */
const forEachImport = (findFault) => ({
  meta: { schema: false },
  create(context) {
    function check({ source }) {
      const imported = source && resolveImport(context.filename, String(source.value));
      const message = imported && findFault(context.filename, imported, ...context.options);
      if (message) context.report({ node: source, message });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
});

function findCycle(file, imported) {
  const chain = findChain(imported, file, new Set());
  return chain && `This import makes a cycle: ${chain.map((link) => partsOf(link).join('/')).join(' → ')}.`;
}

function findTrespass(file, imported, layersBelow) {
  const [from] = partsOf(file);
  const [to, ...inside] = partsOf(imported);
  if (from === to || !(to in layersBelow)) return undefined;
  if (layersBelow[from]?.includes(to) === false) return `${from} may not import ${to}.`;
  if (inside.join('/') !== 'index.ts') return `Enter ${to} through its index.ts.`;
}

export const importRules = {
  rules: { 'no-cycle': forEachImport(findCycle), layers: forEachImport(findTrespass) },
};
