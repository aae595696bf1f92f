// What may happen to a select's value.
import { RECORDS } from '../../browser/pages/model.jsx';

const nameOf = (id) => RECORDS.find((record) => record.id === id)?.name ?? '';
const idsWhere = (test) => RECORDS.filter(({ name }) => test(name.toLowerCase())).map(({ id }) => id);

export function createSelectModel({ source, isControlled }, first) {
  /** The value from before the search that is under way, and the last one that was given up. */
  let origin = first.sent[0];
  let former;
  /** What an Enter or a leaving may yet come to. */
  let awaited = [];
  let hasFailed = false;
  let hasUndone = false;

  /** What settling a text by its name gives. */
  function named(text, value) {
    if (!text) return [value];
    const namesakes = idsWhere((name) => name === text.trim().toLowerCase());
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
      awaited = [];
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
    } else if (step === 'answer') allowed = [was, ...awaited];
    expectThat(allowed, 'the value is one that the model allows').toContain(is);

    if (is !== was) former = was ?? former;
    const isAtRest = !after.hasFocus && after.underWay === 0 && !hasFailed;
    if (isSettled || isAtRest) expectThat(after.text, 'the name is the value’s').toBe(nameOf(is));
    const hasEnded = isSettled || ((key === 'Enter' || isLeaving) && !after.text);
    if (is || hasEnded) origin = is;
    if (hasEnded || isAtRest) hasUndone = false;
    expectThat(after.ticked, 'the value’s row alone is ticked').toEqual(after.rows.filter((id) => id === is));
  };
}
