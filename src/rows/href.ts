const RUNS_SCRIPT = /^(javascript|vbscript|data):$/;

/** An address, unless following it could run script. The browser's own parser sees through every spelling. */
export function safeHref(href: string | null | undefined): string | undefined {
  if (!href) return undefined;
  try {
    return RUNS_SCRIPT.test(new URL(href, 'https://localhost').protocol) ? undefined : String(href);
  } catch {
    return undefined;
  }
}
