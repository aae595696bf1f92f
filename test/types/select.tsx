// The select's value and callbacks are typed by its suggestions, and the form libraries' props fit it.
import { useFormik } from 'formik';
import { useRef, useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { SuggestibleSelect, type SuggestibleSelectProps } from 'suggestible-input';
import { cities, fetchCities, names, users, type City, type User } from './lists.js';
import { is } from './same.js';

export const callbacks = [
  <SuggestibleSelect
    suggestions={cities}
    getValue={(city) => is<City>()(city).id}
    onValueChange={(city) => is<City | null>()(city)}
    onChoose={(city) => is<City>()(city)}
    onChange={(event) => is<string>()(event.target.value)}
    renderSuggestion={(city) => is<City>()(city).country}
  />,
  <SuggestibleSelect
    suggestions={(query, { signal }) => fetchCities(query, signal)}
    onValueChange={(city) => is<City | null>()(city)}
  />,
  <SuggestibleSelect
    suggestions={users}
    getName={(user) => is<User>()(user).login}
    onValueChange={(user) => is<User | null>()(user)}
  />,
  <SuggestibleSelect suggestions={names} onValueChange={(item) => is<{ name: string } | null>()(item)} />,
];

export const values = [cities[0], 3, '3', '', null, undefined].map((value) => (
  <SuggestibleSelect suggestions={cities} value={value} defaultValue={value} />
));

export function Controlled(props: Omit<SuggestibleSelectProps<City>, 'suggestions'>) {
  const [city, setCity] = useState<City | null>(null);
  const ref = useRef<HTMLSelectElement>(null);
  const inputRef = useRef<HTMLInputElement>(null);
  return (
    <SuggestibleSelect
      {...props}
      suggestions={cities}
      value={city}
      onValueChange={setCity}
      ref={ref}
      inputRef={inputRef}
      bare
    />
  );
}

export function FormLibraries() {
  const { register, control } = useForm({ defaultValues: { city: 3 } });
  const { getFieldProps } = useFormik({ initialValues: { city: '' }, onSubmit() {} });
  return [
    <SuggestibleSelect suggestions={cities} {...register('city')} />,
    <SuggestibleSelect
      suggestions={cities}
      {...getFieldProps('city')}
      onValueChange={(city) => is<City | null>()(city)}
    />,
    <Controller
      name="city"
      control={control}
      render={({ field }) => <SuggestibleSelect suggestions={cities} {...field} />}
    />,
  ];
}

export const misuse = [
  // @ts-expect-error A user is no city.
  <SuggestibleSelect suggestions={cities} value={users[0]} />,
  // @ts-expect-error It holds one value.
  <SuggestibleSelect suggestions={cities} defaultValue={cities} />,
  // @ts-expect-error The handler must allow for null.
  <SuggestibleSelect suggestions={cities} onValueChange={(city: City) => city.id} />,
  // @ts-expect-error These have no name.
  <SuggestibleSelect suggestions={users} />,
  // @ts-expect-error A choice is always required.
  <SuggestibleSelect suggestions={cities} requireChoice={false} />,
];
