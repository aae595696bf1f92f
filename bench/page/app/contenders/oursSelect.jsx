import { SuggestibleSelect } from 'suggestible-input';
import 'suggestible-input/styles.css';

export default function Search({ names }) {
  return <SuggestibleSelect aria-label="City" name="city" suggestions={names} />;
}
