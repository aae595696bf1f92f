import { SuggestibleInput } from 'suggestible-input';

/** Stands in for an app's own component: a transparent input, coloured by the theme's variables. */
const Input = (props) => (
  <input
    className="h-9 w-full rounded-md border border-input bg-transparent px-3 text-sm outline-none transition-[color,box-shadow] focus-visible:ring-3 focus-visible:ring-foreground/20 dark:bg-input/30"
    {...props}
  />
);

export function CityField({ cities }) {
  return (
    <SuggestibleInput
      bare
      aria-label="City"
      suggestions={cities}
      renderInput={(props) => <Input {...props} />}
    />
  );
}
