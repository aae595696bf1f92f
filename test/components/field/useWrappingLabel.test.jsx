import { SuggestibleInput } from 'suggestible-input';
import { expect, test } from 'vitest';
import { FRUIT, input, outside, show } from '../../support/page.jsx';

const labelled = (content, props) => (
  <label>
    {content}
    <SuggestibleInput suggestions={FRUIT} {...props} />
  </label>
);

test.each([
  ['blocks', [<div key="a">City</div>, <div key="b">Where you live</div>], 'City Where you live'],
  ['inline parts', [<span key="a">Ci</span>, <span key="b">ty</span>], 'City'],
  ['a line break', ['City', <br key="a" />, 'or town'], 'City or town'],
  [
    'a part that is not displayed',
    [
      'City',
      <span key="a" style={{ display: 'none' }}>
        Required
      </span>,
    ],
    'City',
  ],
  [
    'an invisible part',
    [
      'City',
      <span key="a" style={{ visibility: 'hidden' }}>
        Required
      </span>,
    ],
    'City',
  ],
  ['a picture', ['City', <img key="a" alt="required" />], 'City required'],
])('a wrapping label with %s names the input', async (_, content, name) => {
  await show(labelled(content)).user.type(input(), 'ap');
  expect(input()).toHaveAccessibleName(name);
});

test('the name follows a part that changes with no render of ours', async () => {
  show(labelled(<b>City</b>));
  await outside(() => (document.querySelector('b').textContent = 'Town'));
  expect(input()).toHaveAccessibleName('Town');
});

test('an aria-label of the app’s own wins, for as long as it is there', () => {
  const { rerender } = show(labelled('City'));
  rerender(labelled('City', { 'aria-label': 'Town' }));
  expect(input()).toHaveAccessibleName('Town');
  rerender(labelled('City'));
  expect(input()).toHaveAccessibleName('City');
});
