import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { button, CITIES, input, option, options, part, root, rows } from '../../support/page.jsx';
import { setup, spoken, typeInto } from '../../support/page.jsx';

describe('the markup contract', () => {
  test('closed, it is an input and an empty, disabled clear button', () => {
    setup();
    expect(root().matches('div')).toBe(true);
    expect(input().matches('.suggestible-input > input[type=text][role=combobox]')).toBe(true);
    expect(part('clear').matches('input + button[type=button].disabled')).toBe(true);
    expect(part('clear')).toBeEmptyDOMElement();
    expect(part('suggestions')).toBeNull();
    expect(root()).not.toHaveAttribute('data-open');
  });

  test('open, it has the documented list and overlay, beside the input', async () => {
    await typeInto('tor{ArrowDown}', { suggestions: CITIES });
    const popup = '.suggestible-input[data-open] > div.suggestible-input-suggestions';
    const row = `${popup} > ul[role=listbox] > li[role=option].suggestible-input-option.big.lake`;
    expect(document.querySelector(`${row}[data-highlighted]`)).toHaveTextContent('Toronto');
    expect(document.querySelector(`${popup} > ul + div.suggestible-input-bg`)).toBeEmptyDOMElement();
    expect(part('clear')).not.toHaveClass('disabled');
    expect(part('suggestions')).not.toHaveAttribute('popover');
    expect(screen.getByRole('option', { name: 'Toronto' })).toBeVisible();
  });

  test('the popup says which side it is on', async () => {
    await typeInto('ap', { placement: 'top-end' });
    await expect.poll(() => part('suggestions').dataset.placement).toMatch(/^top/);
  });

  test('classNames adds a class to each part', async () => {
    const parts = ['clear', 'toggle', 'popup', 'list', 'option', 'section', 'sectionTitle', 'overlay'];
    const classNames = Object.fromEntries([...parts, 'root', 'highlighted'].map((name) => [name, name]));
    await typeInto('ap{ArrowDown}', { classNames, showToggle: true, getSection: () => 'Fruit' });
    expect(root()).toHaveClass('root');
    expect(part('clear')).toHaveClass('clear');
    expect(part('toggle')).toHaveClass('toggle');
    expect(part('suggestions')).toHaveClass('popup');
    expect(screen.getByRole('listbox')).toHaveClass('list');
    expect(part('section')).toHaveClass('section');
    expect(part('section-title')).toHaveClass('sectionTitle');
    expect(part('bg')).toHaveClass('overlay');
    expect(option('Apple')).toHaveClass('suggestible-input-option option highlighted', { exact: true });
    expect(option('Apricot')).toHaveClass('suggestible-input-option option', { exact: true });
  });

  test('none of our props leaks on to the input', () => {
    const switches = `clearOnSelect clearable typos highlightFirst previewHighlighted chooseOnBlur
      closeOnSelect blurOnSelect clearOnEscape requireChoice showToggle inline open defaultOpen ranker`;
    const functions = `onChoose onClear getName getKeywords getWeight getSection renderSectionTitle isDisabled
      shouldSuggest onOpenChange onHighlightChange onQueryChange renderSuggestion onSourceError onChooseRecent`;
    const give = (names, value) => Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));
    const { update } = setup();
    const plain = input().getAttributeNames();
    update({
      ...give(switches, false),
      ...give(functions, () => null),
      ...give('maxSuggestions minQueryLength highlightedIndex debounce header footer empty', 1),
      ...give('classNames messages', {}),
      overlay: 'dim',
      placement: 'top',
    });
    expect(input().getAttributeNames()).toEqual(plain);
  });
});

describe('the ARIA pattern', () => {
  test('the input controls the list only while there is one', async () => {
    const { user } = setup();
    expect(input()).toHaveAttribute('aria-autocomplete', 'list');
    expect(input()).toHaveAttribute('aria-expanded', 'false');
    expect(input()).not.toHaveAttribute('aria-controls');
    await user.type(input(), 'ap');
    expect(input()).toHaveAttribute('aria-expanded', 'true');
    expect(input()).toHaveAttribute('aria-controls', screen.getByRole('listbox', { name: 'Suggestions' }).id);
  });

  test('only the highlighted row is selected', async () => {
    const { user } = await typeInto('ap{ArrowUp}');
    expect(options().map((row) => row.getAttribute('aria-selected'))).toEqual(['false', 'true']);
    await user.keyboard('{Escape}');
    expect(input()).not.toHaveAttribute('aria-activedescendant');
  });
});

describe('messages', () => {
  test('they replace the strings that they name, and no others', async () => {
    const messages = { clear: 'Effacer', results: (count) => `${count} résultats`, list: undefined };
    await typeInto('ap', { messages });
    expect(button('Effacer')).toBe(part('clear'));
    expect(spoken()).toBe('2 résultats');
    expect(screen.getByRole('listbox')).toHaveAccessibleName('Suggestions');
  });
});

describe('renderInput', () => {
  const renderInput = (props) => (
    <span className="frame">
      <input {...props} data-mine="" />
    </span>
  );

  test('an input of the user’s own works as ours does', async () => {
    await typeInto('ch{ArrowDown}{Enter}', { renderInput, placeholder: 'Find' });
    expect(input().matches('.frame > [data-mine][placeholder=Find]')).toBe(true);
    expect(input()).toHaveValue('Cherry');
  });

  test('it works with an inline list', async () => {
    const { user } = await typeInto('ap', { renderInput, inline: true });
    await user.click(option('Apricot'));
    expect(input()).toHaveValue('Apricot');
    expect(rows()).toContain('Apricot');
  });

  test('an input that is swapped for another element goes on working', async () => {
    const { user, update } = setup();
    update({ renderInput });
    await user.type(input(), 'ch{ArrowDown}{Enter}');
    expect(input()).toHaveValue('Cherry');
  });
});
