import { SuggestibleInput } from 'suggestible-input';

export function CityField({ cities }) {
  return (
    <div className="form-floating">
      <SuggestibleInput bare id="city" className="form-control" placeholder="" suggestions={cities} />
      <label htmlFor="city">City</label>
    </div>
  );
}
