/**
 * Makes the input invalid. The app's own `setCustomValidity` goes on working meanwhile: its message comes first, and
 * outlasts ours. Returns how to stop.
 */
export function complain(input: HTMLInputElement, message: string): () => void {
  const { setCustomValidity } = input;
  let theirs = input.validity.customError ? input.validationMessage : '';
  input.setCustomValidity = (given) => setCustomValidity.call(input, (theirs = given) || message);
  input.setCustomValidity(theirs);
  return () => {
    input.setCustomValidity = setCustomValidity;
    input.setCustomValidity(theirs);
  };
}
