import TextField from '@mui/material/TextField';
import { SuggestibleInput } from 'suggestible-input';

export function CityField({ cities }) {
  return (
    <SuggestibleInput
      bare
      suggestions={cities}
      renderInput={({ ref, id, value, ...htmlInput }) => (
        <TextField fullWidth label="City" id={id} value={value} inputRef={ref} slotProps={{ htmlInput }} />
      )}
    />
  );
}
