import { useState } from 'react';
import { SuggestibleTags } from 'suggestible-input';
import { languages } from '../data/languages';
import { onSubmitData } from './onSubmitData';

type Props = { allowNew: boolean; addOnBlur: boolean; max: number };

export function Tags({ allowNew, addOnBlur, max }: Props) {
  const [sent, setSent] = useState('Nothing submitted yet.');
  const submit = onSubmitData((data) =>
    setSent(`Submitted ${data.getAll('skill').join(', ')}`),
  );
  return (
    <form onSubmit={submit}>
      <label htmlFor="skills">Skills</label>
      <SuggestibleTags
        id="skills"
        name="skill"
        placeholder="Add…"
        suggestions={languages}
        defaultValue={['Rust', 'TypeScript']}
        separators=",;"
        allowNew={allowNew}
        addOnBlur={addOnBlur}
        max={max}
        required
      />
      <div className="actions">
        <button type="submit">Submit</button>
        <button type="reset">Reset</button>
      </div>
      <output>{sent}</output>
    </form>
  );
}
