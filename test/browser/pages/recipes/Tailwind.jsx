import { SuggestibleInput } from 'suggestible-input';

export function CityField({ cities }) {
  return (
    <label className="flex items-center gap-3">
      City
      <SuggestibleInput
        bare
        className="flex-1 rounded-lg border border-slate-500 px-3 py-2 dark:bg-slate-800"
        classNames={{ option: 'data-highlighted:bg-sky-500/20' }}
        suggestions={cities}
      />
    </label>
  );
}
