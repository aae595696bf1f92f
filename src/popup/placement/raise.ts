import { BOX_PROPERTIES, undoRules } from '../look/undoRules.js';
import { ANCHOR_WIDTH } from './placePopup.js';

/** What else pages tend to set on their popovers. */
const POPOVER_PROPERTIES = `color font-size font-family font-weight line-height text-align white-space overflow
  outline-style gap flex-direction align-items align-self justify-self position-area translate scale rotate
  transform filter backdrop-filter clip-path transition animation pointer-events`;

/**
 * Lifts the popup, which must be hidden, into the top layer. Returns false if the browser refuses, as it
 * does while another popover opens or closes. The popup is then an ordinary fixed element.
 */
export function raise(popup: HTMLElement): boolean {
  const { style } = popup;
  const show = () => {
    popup.popover = 'manual';
    popup.showPopover();
  };
  try {
    // With no stylesheet, the browser's own look for a popover is the only one.
    const isStyled = getComputedStyle(popup).getPropertyValue('--_si-radius');
    if (!isStyled) show();
    else {
      // A width that is set back must still follow the anchor, so a share stands in for that meanwhile.
      style.setProperty(ANCHOR_WIDTH, '100%');
      undoRules(popup, [...BOX_PROPERTIES, ...POPOVER_PROPERTIES.split(/\s+/)], show);
      if (style.width)
        style.setProperty('width', style.width.replace('100%', `var(${ANCHOR_WIDTH})`), 'important');
    }
    return true;
  } catch {
    popup.removeAttribute('popover');
    return false;
  }
}
