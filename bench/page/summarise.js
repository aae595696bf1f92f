function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

/** Throws if a contender did not list up to ten rows, as the others do. */
function checkRows({ label, hasNoList, listsAll }, keys) {
  const mostRows = Math.max(...keys.map(({ rowCount }) => rowCount));
  if (listsAll ? mostRows < 10 : mostRows !== (hasNoList ? 0 : 10))
    throw new Error(`${label} showed at most ${mostRows} rows.`);
}

/** A contender's mean cost for each key, over all its visits. */
export function summariseCost(contender, visits) {
  const keys = visits.flat();
  checkRows(contender, keys);
  const mean = (field, among = keys) => among.reduce((total, key) => total + key[field], 0) / among.length;
  const full = keys.filter(({ rowCount }) => rowCount === 10);
  return {
    ...contender,
    keyCount: keys.length,
    cpu: mean('cpu'),
    cpuWhenFull: full.length > 0 ? mean('cpu', full) : undefined,
    cpuWhenFirst: mean(
      'cpu',
      keys.filter(({ isFirst }) => isFirst),
    ),
    script: mean('script'),
    layouts: mean('layouts'),
    rows: mean('rowCount'),
  };
}

/** The medians of what a page of fields cost. */
export function summariseFields(contender, visits) {
  const medianOf = (step, field) =>
    percentile(
      visits.map((visit) => visit[step][field]),
      0.5,
    );
  return {
    ...contender,
    mount: medianOf('mount', 'cpu'),
    mountLayouts: medianOf('mount', 'layouts'),
    theme: medianOf('theme', 'cpu'),
    themeLayouts: medianOf('theme', 'layouts'),
  };
}

/** A contender's times, from all its visits. */
export function summarise(contender, visits) {
  const keys = visits.flatMap((visit) => visit.keys);
  checkRows(contender, keys);
  const times = keys.map(({ time }) => time);
  const work = keys.map((key) => key.work);
  const medianOf = (field) =>
    percentile(
      visits.map((visit) => visit[field]),
      0.5,
    );
  return {
    ...contender,
    keyCount: keys.length,
    median: percentile(times, 0.5),
    p95: percentile(times, 0.95),
    workMedian: percentile(work, 0.5),
    workP95: percentile(work, 0.95),
    longestTyping: medianOf('longestTyping'),
    shareWithRows: keys.filter(({ rowCount }) => rowCount > 0).length / keys.length,
    mount: medianOf('mount'),
    longestStarting: medianOf('longestStarting'),
    firstKey: medianOf('firstKey'),
  };
}
