// What may happen to the values of a multiple select.
import { nameOf } from '../../browser/pages/model.jsx';

export function createMultipleModel({ isControlled, max = Infinity }, first) {
  /** Text that an Enter, a leaving or a row has handed over, in lower case. */
  const sought = [];
  let hasMoved = false;

  return (step, argument, before, after, expectThat) => {
    const [target, index] = step === 'click' ? argument : [];
    const key = step === 'press' ? argument : undefined;
    const isRow = target === '[role=option]';
    const row = isRow ? before.rows[index] : key === 'Enter' ? before.highlighted : undefined;
    const label = isRow ? before.labels[index] : key === 'Enter' ? before.highlightedLabel : undefined;
    const pieces = [...before.pending, ...before.refused];
    const added = after.sent.filter((value) => !before.sent.includes(value));
    const removed = before.sent.filter((value) => !after.sent.includes(value));
    hasMoved ||= Boolean(key?.startsWith('Arrow'));
    const hasLeft = before.hasFocus && !after.hasFocus;
    if (row === null || (key === 'Enter' && !row) || (hasLeft && before.text))
      sought.push(before.text.toLowerCase());
    const isSought = (value) => sought.some((text) => nameOf(value).toLowerCase().includes(text));
    const expectChange = (...change) =>
      expectThat([added, removed], 'the values change as the model says').toEqual(change);

    if (target === '#restore' && !isControlled)
      expectThat(after.sent, 'the default is back').toEqual(first.sent);
    else if (target?.endsWith('clear')) expectChange([], before.sent);
    else if (target?.endsWith('remove')) expectChange([], before.sent.slice(index, index + 1));
    else if (key === 'Backspace' && !before.text)
      expectChange([], pieces.length > 0 ? [] : before.sent.slice(-1));
    else if (row && before.sent.includes(row)) expectChange([], [row]);
    else if (row) expectChange(before.sent.length < max ? [row] : [], []);
    else if (label === 'Select all') {
      const listed = before.rows.filter(Boolean);
      const missing = listed.filter((id) => !before.sent.includes(id)).slice(0, max - before.sent.length);
      expectChange(missing, missing.length > 0 ? [] : before.sent.filter((id) => listed.includes(id)));
    } else {
      // An arrow and Enter ahead of the whole list press the row that comes, which may be a chosen one.
      expectChange(
        added.filter(isSought),
        hasMoved && sought.includes('') && step === 'answer' ? removed : [],
      );
    }

    if (step === 'answer') {
      const visible = [...after.pending, ...after.refused, after.text];
      const isValue = (text) =>
        after.sent.some((value) => nameOf(value).toLowerCase().includes(text.toLowerCase()));
      const lost = pieces.filter((text) => !visible.includes(text) && !isValue(text));
      expectThat(lost, 'ended text is a value or still visible').toEqual([]);
    }
    const names = after.sent.map((value, at) =>
      after.tags[at]?.startsWith('Unknown') ? `Unknown (${value})` : nameOf(value),
    );
    expectThat(after.tags, 'the tags are the values').toEqual(names);
    expectThat(
      after.sent.filter((value) => nameOf(value) === value),
      'no text is a value',
    ).toEqual([]);
    expectThat(after.sent.length, 'max holds').toBeLessThanOrEqual(max);
    const chosenRows = after.rows.filter((id) => after.sent.includes(id));
    expectThat(after.ticked.filter(Boolean), 'the values’ rows are ticked').toEqual(chosenRows);
  };
}
