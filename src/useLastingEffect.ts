import { useInsertionEffect } from 'react';

/**
 * An effect that lasts until unmounting. React cleans up the other kinds while `<Activity>` or `<Suspense>` hides a
 * component, though its elements are still part of their form. It must not set state, except from a listener.
 */
export const useLastingEffect = useInsertionEffect;
