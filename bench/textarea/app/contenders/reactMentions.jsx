import { useMemo } from 'react';
import { Mention, MentionsInput } from 'react-mentions';
import { SIZE } from '../size.js';

const STYLE = { ...SIZE, input: { overflow: 'auto' }, highlighter: { height: SIZE.height } };

/** React 19 ignores `defaultProps` on a function, so those of `Mention` are spelt out. */
const DEFAULTS = {
  markup: '@[__display__](__id__)',
  displayTransform: (id, display) => display ?? id,
  onAdd() {},
};

export default function Box({ people, value, onChange, limit }) {
  const data = useMemo(() => {
    const all = people.map(({ name }, id) => ({ id, display: name }));
    if (!limit) return all;
    return (query) =>
      all.filter(({ display }) => display.toLowerCase().includes(query.toLowerCase())).slice(0, limit);
  }, [people, limit]);

  return (
    <MentionsInput aria-label="Comment" style={STYLE} value={value} onChange={onChange}>
      <Mention {...DEFAULTS} trigger="@" data={data} />
    </MentionsInput>
  );
}
