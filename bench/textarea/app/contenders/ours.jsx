import { SuggestibleTextarea } from 'suggestible-input';
import 'suggestible-input/styles.css';
import { SIZE } from '../size.js';

export default function Box({ people, ...props }) {
  return (
    <SuggestibleTextarea
      aria-label="Comment"
      style={SIZE}
      triggers={{ '@': { suggestions: people } }}
      {...props}
    />
  );
}
