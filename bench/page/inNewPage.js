/** Runs `work` on a contender's page, in a new browser context. An error in the page fails the run. */
export async function inNewPage(browser, url, work) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(url);
  await page.waitForFunction(() => window.bench);
  const result = await work(page);
  await context.close();
  if (errors.length > 0) throw errors[0];
  return result;
}
