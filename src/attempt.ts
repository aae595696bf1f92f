let failures = 0;

/** Reports an error of the app's as uncaught, without throwing it at our own code. */
function report(error: unknown) {
  if (typeof reportError === 'function') reportError(error);
  else console.error(error);
}

/** Runs the app's code. If that throws, we go on with `undefined`, and the tree stays mounted. */
export function attempt<Result>(
  run: () => Result,
  onError: (error: unknown) => void = report,
): Result | undefined {
  try {
    return run();
  } catch (error) {
    failures++;
    onError(error);
    return undefined;
  }
}

/** What `read` gives, or `undefined` if any attempt inside it has failed. */
export function unlessFailed<Result>(read: () => Result): Result | undefined {
  const before = failures;
  const result = read();
  return failures === before ? result : undefined;
}
