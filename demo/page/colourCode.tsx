import type { ReactNode } from 'react';

/** One pattern, whose groups are named for the kinds of token. An earlier kind wins. */
const grammar = (kinds: Record<string, RegExp>) =>
  new RegExp(
    Object.entries(kinds)
      .map(([kind, { source }]) => `(?<${kind}>${source})`)
      .join('|'),
    'gm',
  );

const SCRIPT = grammar({
  comment: /\/\/.*|\/\*[^]*?\*\//,
  string: /'.*?'|".*?"|`.*?`/,
  keyword:
    /\b(?:async|await|const|export|from(?= ')|function|if|import|interface|new|return|throw|type(?= [A-Z])|yield)\b/,
  name: /(?<=(?<!\w)<|<\/)[\w.]+/,
  property: /[\w-]+(?==["{])/,
});

const STYLE = grammar({
  comment: /\/\*[^]*?\*\//,
  name: /^[.:@].*?(?= \{|,$)/,
  property: /[\w-]+(?=: )/,
  string: /'.*?'|#[\da-f]{3,8}\b/,
});

const SQL = grammar({
  comment: /--.*/,
  string: /'.*?'/,
  keyword: /\b[A-Z]{2,}\b/,
});

const GRAMMARS: Record<string, RegExp> = { css: STYLE, sql: SQL };

/** Splits a source file into plain text and coloured spans. It knows just enough for the examples. */
export function colourCode(text: string, fileName: string): ReactNode[] {
  const parts: ReactNode[] = [];
  const tokens = GRAMMARS[fileName.split('.').at(-1)!] ?? SCRIPT;
  let done = 0;
  for (const { 0: token, index, groups = {} } of text.matchAll(tokens)) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    parts.push(
      text.slice(done, index),
      <span key={index} data-token={kind}>
        {token}
      </span>,
    );
    done = index + token.length;
  }
  return [...parts, text.slice(done)];
}
