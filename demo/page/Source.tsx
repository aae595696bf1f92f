import { useState } from 'react';
import { Code } from './Code';

const sources = import.meta.glob<string>(
  ['../{examples,data}/*.{ts,tsx,css}', '../server/{cities.sql,searchCities.ts}'],
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

/** The very files that an example runs, one at a time. */
export function Source({ files }: { files: readonly [string, ...string[]] }) {
  const [shown, setShown] = useState(files[0]);
  return (
    <Code name={shown} text={sources[`../${shown}`]!}>
      {files.map((file) => (
        <button key={file} type="button" aria-pressed={file === shown} onClick={() => setShown(file)}>
          {file.split('/').at(-1)}
        </button>
      ))}
    </Code>
  );
}
