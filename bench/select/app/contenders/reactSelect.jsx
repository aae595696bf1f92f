import ReactSelect from 'react-select';

const getId = (city) => city.id;
const getName = (city) => city.name;

export default function Select({ cities, chosen }) {
  return (
    <ReactSelect
      aria-label="City"
      options={cities}
      getOptionValue={getId}
      getOptionLabel={getName}
      defaultValue={chosen}
    />
  );
}
