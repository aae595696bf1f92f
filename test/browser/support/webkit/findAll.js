const ARIA = /^::-p-aria\(\[name="(?<name>.*)"\]\[role="(?<role>.*)"\]\)$/;

/** The elements that match a CSS selector, or puppeteer's selector of a name and a role as the browser computes them. */
export async function findAll(driver, selector) {
  const wanted = ARIA.exec(selector)?.groups;
  if (!wanted) return driver.findElements({ css: selector });

  const found = [];
  for (const element of await driver.findElements({ css: 'a, button, input, select, [role]' })) {
    const [name, role] = [await element.getAccessibleName(), await element.getAriaRole()];
    if (name === wanted.name && role === wanted.role) found.push(element);
  }
  return found;
}
