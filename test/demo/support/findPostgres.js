import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const DEBIAN = '/usr/lib/postgresql';

export const NO_POSTGRES =
  'PostgreSQL was not found. Install its server, or set POSTGRES_BIN to the folder that holds initdb and postgres.';

/** Debian keeps the server's programs off the PATH, in a folder for each version. The newest comes first. */
const debianFolders = () =>
  (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
    .toSorted((a, b) => b - a)
    .map((version) => join(DEBIAN, version, 'bin'));

/** The folder of PostgreSQL's server programs, if there is one. */
export function findPostgres() {
  const { POSTGRES_BIN, PATH = '' } = process.env;
  const folders = POSTGRES_BIN ? [POSTGRES_BIN] : [...PATH.split(delimiter), ...debianFolders()];
  return folders.find((folder) => ['initdb', 'postgres'].every((name) => existsSync(join(folder, name))));
}
