/** The default look's root, and what is in it. */
export interface FieldElements {
  root: HTMLElement;
  input: HTMLInputElement;
  buttons: HTMLElement[];
}

/** Pixels by which a button may be out of place. */
const SLACK = 2;

/**
 * Hides the buttons with their input, keeps them inside it, and makes room for them where its own padding
 * leaves too little. Each step reads all the fields before it changes any.
 */
export function fitButtons(fields: FieldElements[]): void {
  const hidden = new Set(fields.filter(isInputHidden));
  const shown = fields.filter((field) => !hidden.has(field));
  for (const { root } of shown.filter(isAstray)) root.dataset.anchored = '';

  const overlaps = shown.map(findOverlap);
  shown.forEach(({ root }, at) => {
    const overlap = overlaps[at];
    if (!overlap) return;
    root.dataset.cramped = overlap.side;
    root.style.setProperty('--_si-room', `${overlap.room}px`);
  });

  for (const field of fields)
    for (const { style } of field.buttons) style.visibility = hidden.has(field) ? 'hidden' : '';
}

/** Only what hides the input alone counts: nothing would tell when a parent shows again, or a fade ends. */
function isInputHidden({ root, input }: FieldElements): boolean {
  const { visibility, opacity } = getComputedStyle(input);
  const isInvisible = visibility !== 'visible' && getComputedStyle(root).visibility === 'visible';
  const isTransparent = opacity === '0' && input.getAnimations().length === 0;
  return input.offsetWidth < 2 || isInvisible || isTransparent;
}

/** Whether the last button lies outside the input, or off its middle. Beside tags it follows their first line. */
function isAstray({ root, input, buttons }: FieldElements): boolean {
  if (input.parentElement !== root) return false;
  const [field, button] = [input.getBoundingClientRect(), buttons.at(-1)!.getBoundingClientRect()];
  const offMiddle = Math.abs(button.top - field.top - (field.bottom - button.bottom));
  return offMiddle > SLACK || button.left < field.left + SLACK || button.right > field.right - SLACK;
}

/** If text can run under the buttons, the side that they are on and the padding that would clear them. */
function findOverlap({ input, buttons }: FieldElements) {
  const { paddingLeft, paddingRight } = getComputedStyle(input);
  const field = input.getBoundingClientRect();
  const scale = field.width / input.offsetWidth;
  const textLeft = field.left + parseFloat(paddingLeft) * scale;
  const textRight = field.right - parseFloat(paddingRight) * scale;
  const boxes = buttons.map((button) => button.getBoundingClientRect());
  const left = Math.min(...boxes.map((box) => box.left));
  const right = Math.max(...boxes.map((box) => box.right));
  if (left > textRight - SLACK || right < textLeft + SLACK) return undefined;
  const [fromLeft, fromRight] = [right - field.left, field.right - left];
  return { side: fromLeft < fromRight ? 'left' : 'right', room: Math.min(fromLeft, fromRight) / scale };
}
