import { SuggestibleTags } from 'suggestible-input';
import 'suggestible-input/styles.css';

export default function Search({ names }) {
  return (
    <SuggestibleTags aria-label="City" name="city" suggestions={names} defaultValue={names.slice(-500)} />
  );
}
