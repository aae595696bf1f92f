import type { ComponentProps } from 'react';
import { HttpSource } from '../examples/HttpSource';

/** The HTTP example, with a way to unmount it in the middle of a request. */
export function ServerSearch({
  mounted,
  ...props
}: ComponentProps<typeof HttpSource> & { mounted: boolean }) {
  return mounted ? (
    <HttpSource {...props} />
  ) : (
    <p className="notice">Unmounted. Any request under way was aborted.</p>
  );
}
