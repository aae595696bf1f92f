import axe from 'axe-core';

/** What axe finds in part of a page, once colours have stopped changing. */
export async function violationsOn(page, context = 'main') {
  if (await page.evaluate(() => !window.axe)) await page.addScriptTag({ content: axe.source });
  return page.evaluate(async (context) => {
    for (const animation of document.getAnimations()) {
      if (animation.effect.getTiming().iterations !== Infinity) animation.finish();
    }
    const results = await window.axe.run(context, { resultTypes: ['violations'] });
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  }, context);
}
