// Each trigger is typed by its own list.
import { useRef } from 'react';
import { SuggestibleTextarea, type SuggestibleTextareaProps, type Trigger } from 'suggestible-input';
import { cities, fetchUsers, names, type City, type User } from './lists.js';
import { is } from './same.js';

export function Comment() {
  const ref = useRef<HTMLTextAreaElement>(null);
  return (
    <SuggestibleTextarea
      ref={ref}
      rows={3}
      onChange={(event) => is<string>()(event.target.wrap)}
      renderInput={(props) => <textarea {...props} />}
      triggers={{
        '@': {
          suggestions: fetchUsers,
          getName: (user) => is<User>()(user).login,
          onChoose: (user) => is<User>()(user),
        },
        '#': { suggestions: cities, getText: (city) => is<City>()(city).name },
        ':': { suggestions: names, renderSuggestion: ({ name }) => is<string>()(name) },
        '[[': {
          suggestions: async (query, { signal }) => (await fetch(is<string>()(query), { signal })).json(),
          getText: (page) => page.title,
        },
      }}
    />
  );
}

const places: Trigger<City> = { suggestions: cities, allowSpaces: true };

export const Wrapped = (props: Omit<SuggestibleTextareaProps, 'triggers'>) => (
  <SuggestibleTextarea {...props} triggers={{ '#': places }} />
);

export const Forwarded = (props: SuggestibleTextareaProps) => <SuggestibleTextarea {...props} />;

export const mistakes = [
  // @ts-expect-error A city has no such field.
  <SuggestibleTextarea triggers={{ '#': { suggestions: cities, getText: (city) => city.login } }} />,
  // @ts-expect-error A list is an array.
  <SuggestibleTextarea triggers={{ '#': { suggestions: 'Oslo' } }} />,
  // @ts-expect-error There is nothing to suggest with no triggers.
  <SuggestibleTextarea />,
];
