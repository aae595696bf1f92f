import { useState } from 'react';
import {
  SuggestibleInput,
  SuggestibleSelect,
  type PagedSource,
} from 'suggestible-input';
import { fetchCities, type FoundCity } from './fetchCities';

const countries = ['Canada', 'Japan', 'Norway', 'Peru'];

export function Dependent() {
  const [{ country, city }, setAddress] = useState({ country: 'Canada', city: '' });
  const search: PagedSource<FoundCity, string> = (q, { signal, limit, cursor }) =>
    fetchCities({ q, country, limit, cursor }, signal);

  return (
    <>
      <label htmlFor="address-country">Country</label>
      <SuggestibleSelect
        id="address-country"
        suggestions={countries}
        value={country}
        onChange={({ target }) => setAddress({ country: target.value, city: '' })}
      />
      <label htmlFor="address-city">City</label>
      <SuggestibleInput
        id="address-city"
        placeholder={`Anywhere in ${country || 'the world'}`}
        suggestions={search}
        sourceKey={country}
        maxSuggestions={15}
        minQueryLength={0}
        requireChoice
        value={city}
        onChange={({ target }) => setAddress({ country, city: target.value })}
      />
    </>
  );
}
