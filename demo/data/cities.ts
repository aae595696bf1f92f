// The data is from GeoNames (https://www.geonames.org), under CC BY 4.0.
import table from 'virtual:cities';
import { countryName } from './countryName';

export interface City {
  name: string;
  country: string;
  population: number;
}

/** The world's cities, largest first. */
export const cities = table.split('\n').map((line): City => {
  const [name = '', code = '', population] = line.split('\t');
  return { name, country: countryName(code), population: Number(population) };
});
