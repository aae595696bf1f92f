const ARIA = /^::-p-aria\(\[name="(?<name>.*)"\]\[role="(?<role>.*)"\]\)$/;

/** Elements that have a role without the attribute. The driver fails if asked about one that has none. */
const IMPLICIT = { textbox: 'input:not([role], [type=hidden])', link: 'a[href]', button: 'button' };

/** The elements that match a CSS selector, or puppeteer's selector of a role and a computed name. */
export async function findAll(driver, selector) {
  const wanted = ARIA.exec(selector)?.groups;
  if (!wanted) return driver.findElements({ css: selector });

  const css = `[role="${wanted.role}"], ${IMPLICIT[wanted.role] ?? ':not(*)'}`;
  const found = [];
  for (const element of await driver.findElements({ css })) {
    if ((await element.getAccessibleName()) === wanted.name) found.push(element);
  }
  return found;
}
