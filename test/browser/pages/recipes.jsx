import CssBaseline from '@mui/material/CssBaseline';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { CITIES } from './basic.jsx';
import * as bootstrap from './recipes/Bootstrap.jsx';
import * as mui from './recipes/Mui.jsx';
import * as shadcn from './recipes/Shadcn.jsx';
import * as tailwind from './recipes/Tailwind.jsx';

export const Bootstrap = () => <bootstrap.CityField cities={CITIES} />;

export const Tailwind = () => <tailwind.CityField cities={CITIES} />;

export const Shadcn = () => <shadcn.CityField cities={CITIES} />;

export const Mui = ({ scheme }) => (
  <ThemeProvider theme={createTheme({ palette: { mode: scheme } })}>
    <CssBaseline />
    <mui.CityField cities={CITIES} />
  </ThemeProvider>
);
