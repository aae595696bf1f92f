/** Runs in the page, and keeps its errors and warnings in `window.problems`: the driver has no log. */
export function recordProblems() {
  if (window.problems) return;
  window.problems = [];
  addEventListener('error', ({ message }) => window.problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => window.problems.push(String(reason)));
  for (const level of ['error', 'warn']) console[level] = (...parts) => window.problems.push(parts.join(' '));
}
