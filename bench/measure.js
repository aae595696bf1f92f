// Needs `node --expose-gc`.
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { mean } from './report.js';

/** People pause between keys. With no pause, on few cores, a key also waits behind the engine's compiler threads. */
const PAUSE_MS = 15;

/** Where Linux says how many nanoseconds this thread has waited for a core. */
const SCHEDULE = '/proc/thread-self/schedstat';
const hasSchedule = existsSync(SCHEDULE);
const waitedMs = () => (hasSchedule ? readFileSync(SCHEDULE, 'utf8').split(' ')[1] / 1e6 : 0);

/** How long some work takes, less any time for which other work had the cores. */
export function timed(work) {
  const waited = waitedMs();
  const start = performance.now();
  work();
  const elapsed = performance.now() - start;
  return Math.max(0, elapsed - (waitedMs() - waited));
}

function megabytesHeld() {
  // The memory of a typed array is given back one collection after its last use.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

async function replay(search, queries) {
  const times = [];
  for (const query of queries) {
    await pause(PAUSE_MS);
    times.push(timed(() => search(query)));
  }
  times.sort((a, b) => a - b);
  return { meanMs: mean(times), p99Ms: times[Math.floor(times.length * 0.99)] };
}

/** Engines stay alive until the process ends, so that what they hold can be counted. */
const held = [];

/** Builds an engine, then types `queries` twice: while its code is still being compiled, and afterwards. */
export async function measure(create, names, queries) {
  // The pause lets go of the caller's temporary values, which would count as memory saved.
  await pause(PAUSE_MS);
  const before = megabytesHeld();
  let search;
  const firstResultMs = timed(() => (search = create(names))('s'));
  held.push(search, names);
  const cold = await replay(search, queries);
  const warm = await replay(search, queries);
  return {
    firstResultMs,
    ...cold,
    warmMeanMs: warm.meanMs,
    warmP99Ms: warm.p99Ms,
    heldMb: megabytesHeld() - before,
  };
}
