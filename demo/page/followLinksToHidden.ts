import { entries } from '../catalogue/chapters';
import { isOnShow } from './isOnShow';

/** A link to an example that `?only=` leaves out opens the whole page at that example. */
export function followLinksToHidden() {
  const hidden = entries.filter((entry) => !isOnShow(entry)).map(({ id }) => `#${id}`);
  addEventListener('hashchange', () => {
    if (hidden.includes(location.hash)) location.replace(location.pathname + location.hash);
  });
}
