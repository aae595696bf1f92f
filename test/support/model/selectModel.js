// What may happen to a select's value.
import { nameOf, RECORDS } from '../../browser/pages/model.jsx';

const idsWhere = (test) => RECORDS.filter(({ name }) => test(name.toLowerCase())).map(({ id }) => id);

export function createSelectModel({ source, isControlled, creates }, first) {
  /** The value from before the search that is under way, and the last one that was given up. */
  let origin = first.sent[0];
  let former;
  /** What an Enter or a leaving may yet come to. */
  let awaited = [];
  /** The value that `onCreate` may yet give. */
  let creations = [];
  let hasFailed = false;
  let hasUndone = false;

  /** What settling a text by its name gives. */
  function named(text, value) {
    if (!text) return [value];
    const namesakes = idsWhere((name) => name === text.trim().toLowerCase());
    if (value && text === nameOf(value)) return [value];
    const own = [value, origin, hasUndone && former].find((id) => namesakes.includes(id));
    return own ? [own] : namesakes.length > 0 ? namesakes : [value ?? origin];
  }

  return (step, argument, before, after, expectThat) => {
    const [was, is] = [before.sent[0], after.sent[0]];
    const [target, index] = step === 'click' ? argument : [];
    const key = step === 'press' ? argument : undefined;
    const isEdit = ['type', 'paste', 'undo'].includes(step) || key === 'Backspace';
    const isLeaving = before.hasFocus && !after.hasFocus;
    let allowed = [was];
    let isSettled = false;
    hasFailed ||= argument === 'fail';
    hasUndone ||= step === 'undo';

    if (isEdit && after.text !== before.text) {
      [awaited, creations] = [[], []];
      if (!after.text) allowed = [undefined];
      else if (!was && after.text === nameOf(origin)) allowed = [origin];
      else if (!was && hasUndone && after.text === nameOf(former)) allowed = [former, was];
    } else if (key === 'Escape') {
      [allowed, awaited, isSettled] = [[was ?? origin], [], true];
    } else if (target === '#restore') {
      [allowed, awaited, isSettled] = [
        isControlled ? [was, ...named(before.text, was)] : [first.sent[0]],
        [],
        true,
      ];
    } else if (target === '.suggestible-input-clear' && after.text !== before.text) {
      [allowed, awaited, isSettled] = [[undefined], [], true];
    } else if (
      (target === '[role=option]' ? before.rows[index] : key === 'Enter' && before.highlighted) === null
    ) {
      creations = [`new:${before.text}`];
    } else if (target === '[role=option]' && before.rows[index]) {
      [allowed, awaited, isSettled] = [[before.rows[index]], [], true];
    } else if (key === 'Enter' && before.highlighted && awaited.length === 0) {
      [allowed, isSettled] = [[before.highlighted], true];
    } else if (key === 'Enter' || isLeaving) {
      const isEarly = key === 'Enter' && source !== 'array';
      const rows = isEarly ? idsWhere((name) => name.includes(before.text.toLowerCase())) : [];
      const outcomes = [...named(before.text, was), ...rows];
      allowed = source === 'array' && isLeaving ? outcomes : [was, ...outcomes];
      if (source !== 'array') awaited.push(...outcomes);
      if (isEarly && creates) creations.push(`new:${before.text}`);
    } else if (step === 'answer') allowed = [was, ...awaited, ...creations];
    expectThat(allowed, 'the value is one that the model allows').toContain(is);

    if (isSettled && key !== 'Escape') creations = [];
    if (is !== was) former = was ?? former;
    const isAtRest = !after.hasFocus && after.underWay === 0 && !hasFailed;
    // Text whose record is being created, or could not be, stands in the name's place.
    const showsName = after.pending.length === 0 && !after.isInvalid;
    if (showsName && (isSettled || isAtRest))
      expectThat(after.text, 'the name is the value’s').toBe(nameOf(is));
    const isEnding = key === 'Enter' || isLeaving || (step === 'answer' && awaited.length > 0);
    const hasEnded = isSettled || (isEnding && !after.text && after.underWay === 0);
    if (is || hasEnded) origin = is;
    if (hasEnded || isAtRest) hasUndone = false;
    expectThat(after.ticked, 'the value’s row alone is ticked').toEqual(after.rows.filter((id) => id === is));
  };
}
