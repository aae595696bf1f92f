import type { KeyboardEvent, MouseEvent, SyntheticEvent } from 'react';

/** Whether a click or Enter on a link asks for another tab, a window or a download. */
export const opensElsewhere = ({ ctrlKey, metaKey, shiftKey }: MouseEvent | KeyboardEvent) =>
  ctrlKey || metaKey || shiftKey;

/** Whether the browser will follow the link by itself. */
export const isLinkClick = (event: SyntheticEvent | undefined) =>
  event?.type === 'click' && event.currentTarget.matches('a[href]');

/** Follows an address as a click on a link would. */
export function navigate(href: string, { ownerDocument }: Element, isNewTab = false): void {
  const link = Object.assign(ownerDocument.createElement('a'), { href }, isNewTab && { target: '_blank' });
  link.click();
}
