// Types follow the props: several values, ids, new records, constant lists, and generic wrappers.
import { useFormik } from 'formik';
import { useState, type ComponentProps } from 'react';
import { useForm } from 'react-hook-form';
import {
  SuggestibleInput,
  SuggestibleSelect,
  SuggestibleTags,
  useSuggestibleInput,
  type SuggestibleInputProps,
  type SuggestibleSelectProps,
  type SuggestibleTagsProps,
  type UseSuggestibleInputOptions,
} from 'suggestible-input';
import { cities, names, users, type City, type User } from './lists.js';
import { is } from './same.js';

export function Several() {
  const [ids, setIds] = useState<number[]>([]);
  const [chosen, setChosen] = useState<City[]>([]);
  const [texts, setTexts] = useState<string[]>([]);
  const { register } = useForm({ defaultValues: { cities: [3] } });
  const { getFieldProps } = useFormik({ initialValues: { cities: [] }, onSubmit() {} });
  return [
    <SuggestibleSelect
      multiple
      suggestions={cities}
      getValue={(city) => city.id}
      value={ids}
      onValueChange={(records, values) => (is<City[]>()(records), setIds(is<number[]>()(values)))}
      loadValues={async (values) => cities.filter(({ id }) => is<number[]>()(values).includes(id))}
      renderTag={(city) => is<City>()(city).country}
      renderSuggestion={(_, { chosen }) => is<boolean>()(chosen)}
    />,
    <SuggestibleSelect
      multiple
      suggestions={cities}
      getValue={(city) => city.id}
      onValueChange={(_: City[], all: number[]) => all}
    />,
    <SuggestibleSelect
      suggestions={cities}
      getValue={(city) => city.id}
      loadValues={(all: number[]) => cities.slice(all.length)}
    />,
    <SuggestibleSelect multiple suggestions={cities} value={chosen} onValueChange={setChosen} />,
    <SuggestibleSelect
      multiple
      suggestions={names}
      value={texts}
      onValueChange={(_, all) => setTexts(all)}
    />,
    <SuggestibleSelect
      multiple
      suggestions={users}
      getName={(user) => user.login}
      onValueChange={(all) => is<User[]>()(all)}
    />,
    <SuggestibleSelect multiple suggestions={cities} {...register('cities')} />,
    <SuggestibleSelect multiple suggestions={cities} {...getFieldProps('cities')} />,
    <SuggestibleSelect
      multiple={false}
      suggestions={cities}
      onValueChange={(city) => is<City | null>()(city)}
    />,
    <SuggestibleSelect
      suggestions={names}
      onValueChange={(item) => item?.name}
      getValue={({ name }) => name.length}
    />,
    // @ts-expect-error The value is an array.
    <SuggestibleSelect multiple suggestions={cities} value={cities[0]} />,
    // @ts-expect-error The ids are numbers.
    <SuggestibleSelect multiple suggestions={cities} getValue={(city) => city.id} value={texts} />,
  ];
}

export const created = [
  <SuggestibleSelect
    suggestions={cities}
    onCreate={async (name) => ({ name, id: 1, country: '' })}
    start={(city) => is<City | null>()(city)?.country}
  />,
  <SuggestibleTags
    suggestions={cities}
    onCreate={(name) => ({ name, id: 1, country: '' })}
    onValueChange={(tags) => is<City[]>()(tags)}
  />,
  // @ts-expect-error A new record is a whole one.
  <SuggestibleTags suggestions={cities} onCreate={(name) => ({ name })} />,
];

const SIZES = ['S', 'M'] as const;
type Size = (typeof SIZES)[number];

export const constant = [
  <SuggestibleSelect suggestions={SIZES} onValueChange={(size) => size && is<Size>()(size.name)} />,
  <SuggestibleSelect multiple suggestions={SIZES} onValueChange={(_, sizes) => is<Size[]>()(sizes)} />,
  <SuggestibleTags
    suggestions={SIZES}
    value={names}
    onValueChange={([size]) => size && is<Size>()(size.name)}
  />,
];

const Input = <Item,>(props: SuggestibleInputProps<Item>) => <SuggestibleInput bare {...props} />;

function Select<Item, Multiple extends boolean = false, Id extends string | number = string | number>({
  label,
  ...props
}: SuggestibleSelectProps<Item, Multiple, Id> & { label: string }) {
  return <SuggestibleSelect aria-label={label} {...props} />;
}

const Tags = <Item, AllowsNew extends boolean = false>(props: SuggestibleTagsProps<Item, AllowsNew>) => (
  <SuggestibleTags max={3} {...props} />
);

export const useOwn = <Item,>(options: UseSuggestibleInputOptions<Item>) => useSuggestibleInput(options);

export const wrapped = [
  <Input suggestions={users} getName={(user) => user.login} onChoose={(user) => is<User>()(user)} />,
  <Select
    label="User"
    suggestions={users}
    getName={(user) => user.login}
    onValueChange={(user) => is<User | null>()(user)}
  />,
  <Select
    label="Cities"
    multiple
    suggestions={cities}
    getValue={(city) => city.id}
    onValueChange={(_, ids) => is<number[]>()(ids)}
  />,
  <Tags suggestions={users} getName={(user) => user.login} onValueChange={(tags) => is<User[]>()(tags)} />,
];

export const derived: ComponentProps<typeof SuggestibleSelect> = {
  suggestions: names,
  value: 'a',
  onValueChange: (item) => item?.name,
};
