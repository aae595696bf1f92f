import { BOX_PROPERTIES, undoRules, whileHidden } from '../../../popup/index.js';

const ICON_PROPERTIES = ['margin-block', 'background-size', 'background-position', 'background-repeat'];

/**
 * Resets and classless frameworks style `[type=button]`, which would wipe a button's icon or enlarge it.
 * Finding out restyles the button twice, so it is done for one of those that look alike.
 */
export function undoResets(buttons: HTMLElement[]): void {
  const looks = buttons.map(describeLook);
  const models = new Map(buttons.map((button, at) => [looks[at], button]));
  models.forEach(undoReset);
  buttons.forEach(({ style }, at) => {
    const model = models.get(looks[at])!.style;
    // What `undoRules` sets is important, and nothing else is.
    for (const name of Array.from(model))
      if (model.getPropertyPriority(name)) style.setProperty(name, model.getPropertyValue(name), 'important');
  });
}

function describeLook(button: HTMLElement): string {
  const { fontSize, background, border, borderRadius, padding } = getComputedStyle(button);
  return [button.className, fontSize, background, border, borderRadius, padding].join();
}

function undoReset(button: HTMLElement) {
  whileHidden(button, () => {
    button.removeAttribute('type');
    undoRules(button, [...BOX_PROPERTIES, ...ICON_PROPERTIES], () => button.setAttribute('type', 'button'));
  });
}
