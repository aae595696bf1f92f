// What may happen to tags, and to the text that is ended in them.
import { nameOf } from '../../browser/pages/model.jsx';

const lower = (texts) => texts.map((text) => text.toLowerCase());
const piecesOf = (text) => lower(text.split(/[,\n]/).filter(Boolean));

export function createTagsModel(props, first) {
  const { creates, addOnBlur, highlightFirst, isControlled, max = Infinity } = props;
  const allowNew = props.allowNew || creates;
  /** Ended text that has not become a tag, nor been taken up by the user again. */
  let owed = [];
  /** Text that an early Enter may turn into a row that holds it. */
  let sought = [];
  /** Whether an Enter with no text waits for a row of the whole list. */
  let awaitsRow = false;

  return (step, argument, before, after, expectThat) => {
    const [target, index] = step === 'click' ? argument : [];
    const key = step === 'press' ? argument : undefined;
    const row =
      target === '[role=option]' ? before.rows[index] : key === 'Enter' ? before.highlighted : undefined;
    const isLeaving = before.hasFocus && !after.hasFocus;
    const isReset = target === '#restore';
    const pieces = (seen) => lower([...seen.pending, ...seen.refused]);

    // Text that has gone back to the input is the user's again.
    if (step !== 'answer') owed = owed.filter((text) => pieces(before).includes(text));
    const ended = [];
    if (argument === ',' || row === null || (key === 'Enter' && !row && allowNew) || (isLeaving && addOnBlur))
      ended.push(...piecesOf(before.text));
    else if (key === 'Enter' && !row && !after.text) ended.push(...piecesOf(before.text));
    else if (step === 'paste') {
      ended.push(...piecesOf(before.text + (before.isReturned ? ',' : '') + argument));
    } else if (step === 'undo') ended.push(...piecesOf(after.text), ...pieces(after), ...lower(after.tags));
    if (target?.endsWith('edit'))
      ended.push(...piecesOf(before.text).filter(() => index < before.refused.length));
    if (key === 'Enter' && !row && (highlightFirst || before.underWay > 0)) sought.push(...ended);
    awaitsRow ||= key === 'Enter' && !row && !before.text && before.underWay > 0;
    owed.push(...ended);

    const added = after.sent.filter((value) => !before.sent.includes(value));
    const removed = before.sent.filter((value) => !after.sent.includes(value));
    const isFor = (value) => (text) => {
      const name = nameOf(value).toLowerCase();
      return name === text || (sought.includes(text) && name.includes(text));
    };

    if (isReset && !isControlled) expectThat(after.sent, 'the default is back').toEqual(first.sent);
    else {
      const candidates = [...owed, ...pieces(before)];
      if (awaitsRow && step === 'answer') [candidates, sought].forEach((texts) => texts.push(''));
      const unexplained = added.filter((value) => value !== row && !candidates.some(isFor(value)));
      expectThat(unexplained, 'only a chosen row or ended text is added').toEqual([]);
      if (row && before.sent.length < max) expectThat(added, 'the chosen row is added').toContain(row);
      const last =
        key === 'Backspace' && !before.text && pieces(before).length === 0 ? before.sent.slice(-1) : [];
      const crossed = target?.endsWith('remove') ? before.sent.slice(index, index + 1) : [];
      expectThat(removed, 'only the tag that was asked for goes').toEqual([...last, ...crossed]);
    }
    if (!allowNew || creates)
      expectThat(
        after.sent.filter((value) => nameOf(value) === value),
        'no text is a value',
      ).toEqual([]);

    const isDropped = isReset || key === 'Backspace' || /remove|clear/.test(target);
    const visible = [...pieces(after), ...piecesOf(after.text)];
    const lost = owed.filter(
      (text) => !visible.includes(text) && !after.sent.some((value) => isFor(value)(text)),
    );
    const mayGo = !isDropped ? 0 : isReset || target?.endsWith('clear') ? Infinity : 1;
    expectThat(new Set(lost).size, `ended text (${lost}) is a tag or still visible`).toBeLessThanOrEqual(
      mayGo,
    );
    owed = owed.filter((text) => visible.includes(text));
    awaitsRow &&= after.underWay > 0;
    sought = sought.filter((text) => visible.includes(text));

    expectThat(after.tags, 'the tags are the value').toEqual(after.sent.map(nameOf));
    expectThat(new Set(after.sent).size, 'no value is there twice').toBe(after.sent.length);
    expectThat(after.sent.length, 'max holds').toBeLessThanOrEqual(max);
    expectThat(
      after.rows.filter((id) => after.sent.includes(id)),
      'no tag is listed',
    ).toEqual([]);
  };
}
