import { SuggestibleInput } from 'suggestible-input';
import 'suggestible-input/styles.css';

export default function Search({ names }) {
  return <SuggestibleInput bare aria-label="City" suggestions={names} />;
}
