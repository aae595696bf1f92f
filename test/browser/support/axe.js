import axe from 'axe-core';

/** What axe finds in part of a page, once colours have stopped changing. */
export async function violationsOn(page, context = 'main') {
  if (await page.evaluate(() => !window.axe)) await page.addScriptTag({ content: axe.source });
  return page.evaluate(async (context) => {
    for (const animation of document.getAnimations()) {
      if (animation.effect.getTiming().iterations !== Infinity) animation.finish();
    }
    // A status speaks and falls silent on timers. axe takes an attribute that goes mid-run for one with no value.
    let results, hasChanged;
    const changes = new MutationObserver(() => (hasChanged = true));
    for (const status of document.querySelectorAll('[role=status]'))
      changes.observe(status, { attributes: true });
    do {
      hasChanged = false;
      results = await window.axe.run(context, { resultTypes: ['violations'] });
    } while (hasChanged);
    changes.disconnect();
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  }, context);
}
