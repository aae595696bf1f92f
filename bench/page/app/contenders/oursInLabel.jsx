import { SuggestibleInput } from 'suggestible-input';
import 'suggestible-input/styles.css';

export default function Search({ names }) {
  return (
    <label>
      City <SuggestibleInput suggestions={names} />
    </label>
  );
}
