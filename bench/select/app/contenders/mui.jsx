import Autocomplete from '@mui/material/Autocomplete';
import TextField from '@mui/material/TextField';

const getId = (city) => city.id;
const getName = (city) => city.name;

export default function Select({ cities, chosen }) {
  return (
    <Autocomplete
      options={cities}
      getOptionKey={getId}
      getOptionLabel={getName}
      defaultValue={chosen}
      renderInput={(props) => <TextField {...props} label="City" />}
    />
  );
}
