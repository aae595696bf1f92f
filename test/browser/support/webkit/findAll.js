const ARIA = /^::-p-aria\(\[name="(?<name>.*)"\]\[role="(?<role>.*)"\]\)$/;

/** The elements that match a CSS selector, or puppeteer's selector of a `role` attribute and a computed name. */
export async function findAll(driver, selector) {
  const wanted = ARIA.exec(selector)?.groups;
  if (!wanted) return driver.findElements({ css: selector });

  const found = [];
  for (const element of await driver.findElements({ css: `[role="${wanted.role}"]` })) {
    if ((await element.getAccessibleName()) === wanted.name) found.push(element);
  }
  return found;
}
