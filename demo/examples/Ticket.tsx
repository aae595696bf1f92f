import { zodResolver } from '@hookform/resolvers/zod';
import { useState, type ReactNode } from 'react';
import { Controller, useForm } from 'react-hook-form';
import {
  MatchedText,
  SuggestibleSelect,
  SuggestibleTags,
  type RenderSuggestionState,
} from 'suggestible-input';
import { z } from 'zod';
import { saved, tracker, type Coloured } from '../data/tracker';
import styles from './Ticket.module.css';

const schema = z.object({
  assignee: z.string().min(1, 'Choose an assignee.'),
  labels: z.array(z.string()).min(1, 'Choose at least one label.'),
  watchers: z.array(z.email()),
});

const badge = (item: Coloured, letter?: string) => (
  <span
    aria-hidden
    className={letter ? styles.avatar : styles.dot}
    style={{ background: `oklch(48% 0.14 ${item.hue})` }}
  >
    {letter}
  </span>
);
const avatar = (user: Coloured | null) => user && badge(user, user.name[0]);

const withIcon =
  (icon: (item: Coloured) => ReactNode) =>
  (item: Coloured, state?: RenderSuggestionState) => (
    <span className={styles.named}>
      {icon(item)}
      <MatchedText text={item.name} ranges={state?.ranges} />
    </span>
  );

export function Ticket() {
  const [sent, setSent] = useState('Not saved yet.');
  const { register, control, handleSubmit, reset, formState } = useForm({
    resolver: zodResolver(schema),
    defaultValues: saved,
  });
  const { assignee, labels } = formState.errors;

  return (
    <form onSubmit={handleSubmit((ticket) => setSent(JSON.stringify(ticket)))}>
      <label htmlFor="assignee">Assignee</label>
      <SuggestibleSelect
        id="assignee"
        suggestions={tracker.people.search}
        getValue={(user) => user.id}
        loadValues={tracker.people.load}
        start={avatar}
        renderSuggestion={withIcon(avatar)}
        aria-invalid={Boolean(assignee)}
        {...register('assignee')}
      />
      {assignee && <small role="alert">{assignee.message}</small>}

      <label htmlFor="labels">Labels</label>
      <SuggestibleSelect
        id="labels"
        multiple
        suggestions={tracker.labels.search}
        getValue={(label) => label.id}
        loadValues={tracker.labels.load}
        onCreate={tracker.labels.create}
        renderSuggestion={withIcon(badge)}
        renderTag={(label) => withIcon(badge)(label)}
        aria-invalid={Boolean(labels)}
        {...register('labels')}
      />
      {labels && <small role="alert">{labels.message}</small>}

      <label htmlFor="watchers">Watchers</label>
      <Controller
        name="watchers"
        control={control}
        render={({ field: { onChange, ...field } }) => (
          <SuggestibleTags
            id="watchers"
            type="email"
            placeholder="Add an address"
            allowNew
            addOnBlur
            separators=", "
            {...field}
            onValueChange={(tags) => onChange(tags.map((tag) => tag.name))}
          />
        )}
      />

      <div className="actions">
        <button type="submit">Save</button>
        <button type="button" onClick={() => reset()}>
          Reset
        </button>
      </div>
      <output>{sent}</output>
    </form>
  );
}
