import { SuggestibleSelect } from 'suggestible-input';
import 'suggestible-input/styles.css';

const getId = (city) => city.id;

export default function Select({ cities, chosen }) {
  return <SuggestibleSelect aria-label="City" suggestions={cities} getValue={getId} defaultValue={chosen} />;
}
