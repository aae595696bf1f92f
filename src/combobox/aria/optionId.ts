import type { ListedRow } from '../../rows/index.js';

/**
 * A row's id. Screen readers speak when `aria-activedescendant` changes, so it must differ for another row
 * in the same place. A hash stands for the key, which may hold any text.
 */
export function optionId(listId: string, { index, key }: ListedRow): string {
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return `${listId}-${index}-${(hash >>> 0).toString(36)}`;
}
