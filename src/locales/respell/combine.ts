/** The ranker reads no more. */
const MOST = 48;

/** The likeliest texts that take one option from each choice. An option is the less likely the later it comes. */
export function combine(choices: string[][]): string[] {
  let texts: [text: string, doubt: number][] = [['', 0]];
  for (const options of choices) {
    texts = options
      .flatMap((option, at): typeof texts => texts.map(([text, doubt]) => [text + option, doubt + at]))
      .sort((a, b) => a[1] - b[1])
      .slice(0, MOST);
  }
  return texts.map(([text]) => text);
}
