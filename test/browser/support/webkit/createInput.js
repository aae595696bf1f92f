// Puppeteer's keyboard and mouse, as WebDriver actions.
import { randomUUID } from 'node:crypto';
import { Key } from 'selenium-webdriver';
import { Command, Name } from 'selenium-webdriver/lib/command.js';

const KEYS = { Backspace: Key.BACK_SPACE, Enter: Key.RETURN, '\n': Key.RETURN, '\t': Key.TAB };

/** WebDriver's code for a character, or for a name such as `'PageDown'`. */
function codeOf(key) {
  const constant = key.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase();
  const code = KEYS[key] ?? ([...key].length === 1 ? key : Key[constant]);
  if (!code) throw new Error(`WebDriver has no key named ${key}.`);
  return code;
}

/** The driver lets go of the left button whichever was pressed, and the other then sticks. */
function refuseOtherButtons({ button = 'left' } = {}) {
  if (button !== 'left') throw new Error(`WebKit's driver cannot release the ${button} button.`);
}

export function createInput(getDriver) {
  const perform = async (build) => build((await getDriver()).actions({ async: true })).perform();
  const held = new Set();
  let pointer = { x: 0, y: 0 };

  /** In WebKit, Ctrl+Z belongs to the browser's menu, which no key from the driver reaches. This is its command. */
  async function undo() {
    const command = held.has('Shift') ? 'redo' : 'undo';
    await (await getDriver()).executeScript((command) => document.execCommand(command), command);
  }

  const keyboard = {
    async down(key) {
      if (held.has(key)) throw new Error("WebKit's driver cannot repeat a held key.");
      held.add(key);
      await perform((actions) => actions.keyDown(codeOf(key)));
    },
    async up(key) {
      held.delete(key);
      await perform((actions) => actions.keyUp(codeOf(key)));
    },
    async press(key) {
      await perform((actions) => actions.keyDown(codeOf(key)).keyUp(codeOf(key)));
      if (held.has('Control') && key.toLowerCase() === 'z') await undo();
    },
    async type(text) {
      for (const character of text) await keyboard.press(character);
    },
  };

  const mouse = {
    async move(x, y, { steps = 1 } = {}) {
      const from = pointer;
      for (let step = 1; step <= steps; step++) {
        const along = (start, end) => Math.round(start + ((end - start) * step) / steps);
        pointer = { x: along(from.x, x), y: along(from.y, y) };
        await perform((actions) => actions.move({ ...pointer, duration: 0 }));
      }
    },
    async down(options) {
      refuseOtherButtons(options);
      await perform((actions) => actions.press());
    },
    up: () => perform((actions) => actions.release()),
    async click(x, y, { count = 1, button } = {}) {
      await mouse.move(x, y);
      for (let clicks = 0; clicks < count; clicks++) {
        await mouse.down({ button });
        await mouse.up();
      }
    },
    async wheel({ deltaX = 0, deltaY = 0 }) {
      // The driver takes a wheel's last turn off its next, so each turn gets a new wheel.
      const wheel = {
        type: 'wheel',
        id: randomUUID(),
        actions: [{ type: 'scroll', ...pointer, deltaX, deltaY }],
      };
      await (await getDriver()).execute(new Command(Name.ACTIONS).setParameter('actions', [wheel]));
    },
  };

  return { keyboard, mouse };
}
