// Runs in each scenario and in the demo. It must get the same copy of `scheduler` as react-dom does.
import { unstable_IdlePriority, unstable_scheduleCallback } from 'scheduler';

/** Resolves once React has no render or effect left to run. */
export const rendered = () =>
  new Promise((resolve) => unstable_scheduleCallback(unstable_IdlePriority, () => resolve()));
