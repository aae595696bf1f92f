import { SuggestibleInput } from 'suggestible-input';
import { canadianCities } from '../data/canadianCities';

export function InTailwind() {
  return (
    <div className="flex flex-row-reverse items-center gap-3 rounded-xl bg-slate-900 p-5 text-slate-100">
      <SuggestibleInput
        bare
        id="origin"
        className="peer min-w-0 flex-1 rounded-lg bg-white/10 px-3 py-2 outline-sky-400 [--suggestible-accent:var(--color-sky-300)] focus:outline-2"
        placeholder="Try “van”"
        suggestions={canadianCities}
      />
      <label htmlFor="origin" className="peer-focus:text-sky-300">
        From
      </label>
    </div>
  );
}
