import { SuggestibleInput } from 'suggestible-input';
import { canadianCities } from '../data/canadianCities';

export function InBootstrap() {
  return (
    <div className="input-group">
      <span className="input-group-text">To</span>
      <div className="form-floating">
        <SuggestibleInput
          bare
          id="destination"
          className="form-control"
          placeholder=""
          suggestions={canadianCities}
        />
        <label htmlFor="destination">Destination</label>
      </div>
      <button type="button" className="btn btn-primary">
        Search
      </button>
    </div>
  );
}
