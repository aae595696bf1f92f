import type { SubmitEvent } from 'react';

/** An `onSubmit` that reads the form. React would reset it after an `action`. */
export const onSubmitData =
  (handle: (data: FormData) => void) => (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    handle(new FormData(event.currentTarget));
  };
