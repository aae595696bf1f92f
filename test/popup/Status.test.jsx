import { virtual } from '@guidepup/virtual-screen-reader';
import { screen } from '@testing-library/react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { CITIES, input, outside, setup, spoken, typeInto } from '../support/page.jsx';
import { createServer } from '../support/server.js';
import { setupTags } from '../support/tags.jsx';

test('a polite status region is there from the start, silent, and stays the same element', async () => {
  const { user } = setup({ defaultValue: 'a' });
  const region = screen.getByRole('status');
  expect(region).toBeEmptyDOMElement();
  await user.type(input(), 'p');
  expect(region).toHaveTextContent('2 suggestions');
  await user.keyboard('{Escape}');
  expect(screen.getByRole('status')).toBe(region);
  expect(region).toBeEmptyDOMElement();
});

test('an inline list says nothing when the page loads', () => {
  setup({ inline: true });
  expect(spoken()).toBe('');
});

test.each([
  ['MacIntel', 'Apricot, 2 of 2'],
  ['iPhone', 'Apricot, 2 of 2'],
  ['iPad', 'Apricot, 2 of 2'],
  ['Win32', '2 suggestions'],
])('on %s a highlight makes it say %j', async (platform, text) => {
  vi.spyOn(navigator, 'platform', 'get').mockReturnValue(platform);
  await typeInto('ap{ArrowUp}');
  expect(spoken()).toBe(text);
});

describe('a screen reader', () => {
  afterEach(() => virtual.stop());

  async function listen({ user }) {
    await virtual.start({ container: document.body });
    await user.click(input());
    return user;
  }
  const announced = async () =>
    (await virtual.spokenPhraseLog())
      .filter((said) => said.startsWith('polite: '))
      .map((said) => said.slice(8));

  test('names the field as a collapsed combobox', async () => {
    await listen(setup());
    expect(await virtual.lastSpokenPhrase()).toMatch(/^combobox, Food, .*not expanded/);
  });

  test('says each new count once, and no results', async () => {
    const user = await listen(setup());
    await user.keyboard('ap{ArrowDown}{ArrowDown}ricotzzzz');
    expect(await announced()).toEqual(['3 suggestions', '2 suggestions', '1 suggestion', 'No results']);
  });

  test('says each row on an Apple device', async () => {
    vi.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');
    const user = await listen(setup({ defaultValue: 'ap' }));
    await user.keyboard('{ArrowDown}{ArrowDown}');
    expect(await announced()).toEqual(['Apple, 1 of 2', 'Apricot, 2 of 2']);
  });

  test('says loading, failure and how to retry', async () => {
    const server = createServer();
    const user = await listen(setup({ suggestions: server.source }));
    await user.keyboard('a');
    await server.last().fail();
    expect(await announced()).toEqual([
      'Loading…',
      'Could not load suggestions. Press the down arrow to retry.',
    ]);
  });

  test('reads sections as named groups, and each row as one option', async () => {
    const user = await listen(setup({ suggestions: CITIES, getSection: (city) => city.province }));
    await user.keyboard('van{ArrowDown}');
    for (let step = 0; step < 7; step++) await outside(() => virtual.next());
    const log = await virtual.spokenPhraseLog();
    expect(log).toContain('group, BC');
    expect(log).toContainEqual(expect.stringMatching(/^option, Vancouver, .*selected/));
    expect(log).not.toContain('BC');
  });

  test('says each tag that comes and goes', async () => {
    const user = await listen(setupTags());
    await user.keyboard('ch{ArrowDown}{Enter}{Backspace}');
    expect((await announced()).slice(-2)).toEqual(['Added Cherry. 1 chosen.', 'Removed Cherry. 0 chosen.']);
  });
});
