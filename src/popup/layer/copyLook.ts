import { listen } from '../../combobox/index.js';
import { drawnIn, inkOf, isReadable, paperFor, paperOf } from '../look/colours.js';
import { canBeRead, darkPreference, keepReadable } from '../look/scheme.js';
import { totalZoom } from '../placement/zoom.js';

const TEXT = 'font-family font-size font-style font-weight font-feature-settings letter-spacing direction';

/** The public variables, which a list that is far from its field would not inherit. */
const VARIABLES = `background color muted border accent highlight match danger overlay shadow radius spacing
  max-height`;

/** Gives the popup the field's look, now and as the page's theme changes. Returns how to stop. */
export function keepLookCopied(input: HTMLInputElement, popup: HTMLElement): () => void {
  const copy = () => copyLook(input, popup);
  copy();

  const restyles = new MutationObserver(copy);
  restyles.observe(input, { attributeFilter: ['class', 'style', 'dir'] });
  for (let around = drawnIn(input); around; around = drawnIn(around))
    restyles.observe(around, { attributes: true });
  const system = darkPreference(input);
  system?.addEventListener?.('change', copy);
  const stopListening = listen(input, { focus: copy, input: () => input.dir === 'auto' && copy() });
  // Colours that fade to a new theme are known only at the end.
  const stopWaiting = listen(input.getRootNode(), {
    transitionend: ({ target }) => (target as Node).contains(input) && copy(),
  });
  return () => {
    restyles.disconnect();
    system?.removeEventListener?.('change', copy);
    stopListening();
    stopWaiting();
  };
}

function copyLook(input: HTMLInputElement, popup: HTMLElement) {
  const frame = popup.parentElement!;
  const field = getComputedStyle(input);
  const names = [...TEXT.split(' '), ...VARIABLES.split(/\s+/).map((name) => `--suggestible-${name}`)];
  const look = Object.fromEntries(names.map((name) => [name, field.getPropertyValue(name)]));

  const ink = inkOf(input);
  const behind = paperOf(input);
  const paper = isReadable(ink, behind) ? behind : paperFor(ink);
  // In an input group, only the corners at one end are round.
  const radius = Math.max(parseFloat(field.borderTopLeftRadius), parseFloat(field.borderTopRightRadius));
  Object.assign(look, {
    '--_si-field-color': field.color,
    '--_si-field-background': paper.solid,
    '--_si-field-radius': `${radius || 0}px`,
    'color-scheme': paper.lightness < ink.lightness ? 'dark' : 'light',
    zoom: totalZoom(input) / totalZoom(drawnIn(frame)),
  });

  frame.dir = field.direction;
  frame.lang = input.closest<HTMLElement>('[lang]')?.lang ?? input.ownerDocument.documentElement.lang;
  for (const [name, value] of Object.entries(look)) frame.style.setProperty(name, value);

  // A variable or a class has replaced one of the field's two colours, and the other does not suit it.
  if (canBeRead(popup)) return;
  frame.style.removeProperty('--_si-field-color');
  frame.style.removeProperty('--_si-field-background');
  keepReadable([[popup, frame]]);
}
