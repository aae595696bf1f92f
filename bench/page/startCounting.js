/** Resolves to a function that runs an action, and gives what it cost the page by Chromium's own counters. */
export async function startCounting(page) {
  const devtools = await page.createCDPSession();
  // The thread's own clock stands still while another process has the core.
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function readCounters() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  return async function costOf(action) {
    const before = await readCounters();
    await action();
    const after = await readCounters();
    return {
      cpu: (after.TaskDuration - before.TaskDuration) * 1000,
      script: (after.ScriptDuration - before.ScriptDuration) * 1000,
      layouts: after.LayoutCount - before.LayoutCount,
    };
  };
}
