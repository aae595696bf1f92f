import { listen } from './listen.js';

/** The types of input of which two keep Enter from submitting a form that has no button. */
const FIELD = /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

const isSubmitButton = (element: unknown, form: HTMLFormElement): element is HTMLElement =>
  (element as HTMLButtonElement).form === form &&
  /^(submit|image)$/.test((element as HTMLButtonElement).type);

/** Keeps the input's form from being submitted, and tells by which button that was tried. Returns how to stop. */
export function holdSubmission(input: HTMLInputElement, onHeld: (button: HTMLElement | null) => void) {
  const { form } = input;
  if (!form) return undefined;
  function hold(event: Event, button: HTMLElement | null) {
    event.preventDefault();
    event.stopImmediatePropagation();
    onHeld(button);
  }

  // The click is held too: the browser would refuse a field that is invalid only until the answer comes.
  const root = form.getRootNode();
  return listen(root === form.ownerDocument ? form.ownerDocument.defaultView : root, {
    click(event) {
      const button = event.composedPath().find((element) => isSubmitButton(element, form));
      if (button) hold(event, button);
    },
    submit: (event) => event.target === form && hold(event, event.submitter),
  });
}

/** Submits the input's form as the browser would have, by a button, by script or by Enter. */
export function submit({ form }: HTMLInputElement, by: HTMLElement | null | 'enter'): void {
  if (!form) return;
  const controls = [
    ...(form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('button, input'),
  ];
  const button = by === 'enter' ? controls.find((control) => isSubmitButton(control, form)) : by;
  if (button?.isConnected) return button.click();
  const fields = controls.filter((control) => control.form === form && FIELD.test(control.type));
  if (by !== 'enter' || fields.length <= 1) form.requestSubmit();
}
