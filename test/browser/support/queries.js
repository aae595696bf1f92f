// Puppeteer's own versions of these pass handles back and forth, which costs ten times as much as one call.

/** The source of a call. Its arguments may be functions, or anything that survives JSON. */
export function sourceOf(script, args) {
  const literals = args.map((value) => (typeof value === 'function' ? value : JSON.stringify(value)));
  return `(${script})(${literals.map(String)})`;
}

/** A page's `$eval` and `$$eval`, over a function that runs a script there with such arguments. */
export const createQueries = (run) => ({
  $eval: (selector, script, ...args) =>
    run(
      (selector, script, ...args) => {
        const element = document.querySelector(selector);
        if (!element) throw new Error(`Nothing matches ${selector}`);
        return script(element, ...args);
      },
      selector,
      script,
      ...args,
    ),
  $$eval: (selector, script, ...args) =>
    run(
      (selector, script, ...args) => script([...document.querySelectorAll(selector)], ...args),
      selector,
      script,
      ...args,
    ),
});
