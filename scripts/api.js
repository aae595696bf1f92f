// Describes the public API, read from the source. Run it to update the snapshot that the tests compare.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const local = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const sorted = (names) => [...new Set(names)].sort();
const angled = (parts) => (parts.length > 0 ? `<${parts.join(', ')}>` : '');

export const SNAPSHOT = local('test/project/api.txt');

/** Each entry's exports with their members, and the names that stylesheets may rely on. */
export function readApi() {
  const manifest = JSON.parse(readFileSync(local('package.json'), 'utf8'));
  const paths = Object.keys(manifest.exports).filter((path) => manifest.exports[path].import);
  const files = paths.map((path) =>
    local(manifest.exports[path].import.default.replace(/dist\/esm(.*)js/, 'src$1ts')),
  );
  const { config } = ts.readConfigFile(local('tsconfig.json'), ts.sys.readFile);
  const program = ts.createProgram(files, ts.parseJsonConfigFileContent(config, ts.sys, local('')).options);
  const checker = program.getTypeChecker();

  const exported = files.map((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  );
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const describe = createDescriber(checker, new Set(exported.flat().map(resolve)));
  const entries = paths.map((path, index) => ({
    name: manifest.name + path.slice(1),
    exports: exported[index]
      .map((symbol) => describe(symbol.name, resolve(symbol)))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
  }));
  return { entries, styling: readStyling(program) };
}

/** The snapshot's text. */
export function formatApi({ entries, styling }) {
  const indent = (lines) => lines.map((line) => `\n  ${line}`).join('');
  const sections = [
    ...entries.flatMap(({ name, exports }) => [
      `# ${name}`,
      ...exports.map(({ head, lines }) => head + indent(lines)),
    ]),
    `# ${entries[0].name}/styles.css`,
    ...Object.entries(styling).map(([kind, names]) => kind + indent(names)),
  ];
  return `${sections.join('\n\n')}\n`;
}

/** Prints types by their structure. Only public and foreign names appear, so that private ones can change. */
function createDescriber(checker, publicSymbols) {
  const { TypeFlags, SymbolFlags, SignatureKind, TypeFormatFlags, ElementFlags } = ts;
  const isForeign = (symbol) => symbol.declarations?.[0].getSourceFile().fileName.includes('/node_modules/');
  const hasName = (symbol) =>
    symbol && /^[A-Z]/.test(symbol.name) && (publicSymbols.has(symbol) || isForeign(symbol));
  const ownProperties = (type) => type.getProperties().filter((it) => !isForeign(it) && it.name[0] !== '#');
  function operand(type) {
    const text = print(type);
    const isLoose = type.flags & (TypeFlags.Union | TypeFlags.Conditional) && / (\||extends) /.test(text);
    return (isLoose && !hasName(type.aliasSymbol)) || /^([(<].* => |readonly \[)/.test(text)
      ? `(${text})`
      : text;
  }

  function print(type, isOptional) {
    if (hasName(type.aliasSymbol)) return type.aliasSymbol.name + printAll(type.aliasTypeArguments);
    if (checker.isArrayType(type) || checker.isTupleType(type)) return printList(type);
    if (!(type.flags & TypeFlags.Object && hasName(type.symbol))) return expand(type, isOptional);
    const { typeParameters = [] } = type.target ?? {};
    const given = typeParameters.findLastIndex((it, at) => it.getDefault() !== type.typeArguments[at]);
    return type.symbol.name + printAll(type.typeArguments?.slice(0, given + 1));
  }
  const printAll = (types = []) => angled(types.map((type) => print(type)));

  function printList(type) {
    const items = checker.getTypeArguments(type);
    if (!checker.isTupleType(type)) {
      return `${type.symbol.name === 'Array' ? '' : 'readonly '}${operand(items[0])}[]`;
    }
    const mark = (at) => (type.target.elementFlags[at] & ElementFlags.Required ? '' : '?');
    return `${type.target.readonly ? 'readonly ' : ''}[${items.map((it, at) => print(it) + mark(at)).join(', ')}]`;
  }

  function expand(type, isOptional) {
    if (type.isUnion()) {
      const parts = sorted(alternatives(type)).filter((part) => !isOptional || part !== 'undefined');
      const joined = parts.includes('true') && parts.includes('false') ? ['boolean'] : [];
      const all = [...joined, ...parts.filter((part) => joined.length === 0 || !/^(true|false)$/.test(part))];
      return all.length > 1 ? all.join(' | ') : all[0].replace(/^\((.*)\)$/, '$1');
    }
    if (type.isIntersection()) {
      const parts = sorted(type.types.map(operand));
      return parts.every((part) => part[0] === '{') ? `{ ${members(type).join('; ')} }` : parts.join(' & ');
    }
    if (type.flags & TypeFlags.Substitution) return `NoInfer<${print(type.baseType)}>`;
    if (!(type.flags & TypeFlags.Object)) {
      const flags = TypeFormatFlags.InTypeAlias | TypeFormatFlags.UseSingleQuotesForStringLiteralType;
      return checker.typeToString(type, undefined, flags | TypeFormatFlags.NoTruncation);
    }
    const lines = members(type);
    return lines.length === 1 && type.getCallSignatures().length === 1 ? lines[0] : `{ ${lines.join('; ')} }`;
  }

  // The compiler flattens a union, and keeps the names that it was written with in `origin`.
  const alternatives = (union) =>
    (union.origin?.isUnion() ? union.origin : union).types.flatMap((type) =>
      type.isUnion() && !hasName(type.aliasSymbol) ? alternatives(type) : operand(type),
    );

  const generics = (parameters = []) =>
    angled(
      parameters.map((parameter) => {
        const [constraint, fallback] = [parameter.getConstraint(), parameter.getDefault()];
        const bound = constraint ? ` extends ${print(constraint)}` : '';
        return `${parameter.symbol.name}${bound}${fallback ? ` = ${print(fallback)}` : ''}`;
      }),
    );

  function signature({ typeParameters, parameters }, returned) {
    const printed = parameters.map((parameter) => {
      const node = parameter.valueDeclaration;
      const isOptional = checker.isOptionalParameter(node);
      // What a function's own body calls a parameter is private.
      const name = (node.dotDotDotToken ? '...' : '') + (node.parent.body ? '_' : parameter.name);
      return `${name}${isOptional ? '?' : ''}: ${print(checker.getTypeOfSymbol(parameter), isOptional)}`;
    });
    return `${generics(typeParameters)}(${printed.join(', ')}) => ${print(returned)}`;
  }
  const signatures = (type, kind) =>
    checker.getSignaturesOfType(type, kind).map((it) => signature(it, it.getReturnType()));

  function members(type) {
    const own = ownProperties(type).map((property) => {
      const isOptional = Boolean(property.flags & SymbolFlags.Optional);
      const modifiers = property.valueDeclaration && ts.getCombinedModifierFlags(property.valueDeclaration);
      const name = (modifiers & ts.ModifierFlags.Readonly ? 'readonly ' : '') + property.name;
      return `${name}${isOptional ? '?' : ''}: ${print(checker.getTypeOfSymbol(property), isOptional)}`;
    });
    const inherited = type.getProperties().filter(isForeign);
    const bases = inherited.map(({ declarations }) => `...${declarations[0].parent.name?.text}`);
    return [...signatures(type, SignatureKind.Call), ...sorted(bases), ...own.sort()];
  }

  return function describe(name, symbol) {
    if (name !== symbol.name) return { name, head: `${name} = ${symbol.name}`, lines: [], members: [] };
    const isType = symbol.flags & SymbolFlags.Type;
    const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
    const isCallable = type.getCallSignatures().length > 0;
    const kind =
      symbol.flags & SymbolFlags.Class ? 'class' : isType ? 'type' : isCallable ? 'function' : 'const';
    const parameters = isType ? symbol.declarations[0].typeParameters : [];
    const head = `${kind} ${name}${generics(parameters?.map((node) => checker.getTypeAtLocation(node)))}`;
    if (kind === 'const') return { name, head: `${head}: ${print(type)}`, lines: [], members: [] };
    const constructors =
      kind === 'class' ? signatures(checker.getTypeOfSymbol(symbol), SignatureKind.Construct) : [];
    const isRecord = type.flags & TypeFlags.Object && !checker.isTupleType(type);
    const body = isRecord
      ? members(type)
      : type.isUnion()
        ? sorted(alternatives(type)).map((part) => `| ${part}`)
        : [checker.isTupleType(type) ? printList(type) : expand(type)];
    return {
      name,
      head,
      lines: [...constructors.map((line) => `new ${line}`), ...body],
      members: checker.isTupleType(type) ? [] : ownProperties(type).map((property) => property.name),
    };
  };
}

/** The classes, data attributes and variables that the stylesheet reads or the source writes. */
function readStyling(program) {
  const css = readFileSync(local('styles/suggestible-input.css'), 'utf8').replace(
    /\/\*.*?\*\/|url\(".*?"\)/gs,
    '',
  );
  const words = css.match(/\.[a-z][\w-]*|(?<=\[)data-[\w-]+|--[\w-]+/g);

  function visit(node) {
    if (ts.isStringLiteralLike(node) && !ts.isImportDeclaration(node.parent)) {
      const call = ts.findAncestor(node, ts.isCallExpression);
      const isClass = call?.expression.getText() === 'clsx' && !ts.isElementAccessExpression(node.parent);
      if (isClass || /^suggestible-input[\w-]*$/.test(node.text)) words.push(`.${node.text}`);
      // A selector may name a class of the page's.
      else if (!node.text.startsWith('.')) words.push(node.text);
    } else if (ts.isJsxAttribute(node)) words.push(node.name.getText());
    else if (ts.isPropertyAccessExpression(node) && /\bdataset$/.test(node.expression.getText())) {
      words.push(`data-${node.name.text.replace(/[A-Z]/g, '-$&').toLowerCase()}`);
    }
    ts.forEachChild(node, visit);
  }
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);

  const matching = (pattern) => sorted(words.filter((word) => pattern.test(word)));
  return {
    classes: matching(/^\.[a-z][\w-]*$/),
    // `data-index` is TanStack Virtual's, and no promise of ours.
    'data attributes': matching(/^data-(?!index$)[\w-]+$/),
    variables: matching(/^--suggestible-[\w-]+$/),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(SNAPSHOT, formatApi(readApi()));
