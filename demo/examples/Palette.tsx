import { useState } from 'react';
import { SuggestibleInput } from 'suggestible-input';

const commands = [
  { name: 'Save all' },
  { name: 'Split editor' },
  { name: 'Go to the theme playground', href: '#theme' },
  { name: 'Go to recent searches', href: '#recent' },
  { name: 'Go to tags', href: '#tags' },
];

export function Palette({ inline }: { inline: boolean }) {
  const [isShown, setIsShown] = useState(false);
  const [note, setNote] = useState('Nothing run yet.');
  return (
    <>
      {!inline && (
        <div className="actions">
          <button aria-expanded={isShown} onClick={() => setIsShown(!isShown)}>
            Commands
          </button>
        </div>
      )}
      {(inline || isShown) && (
        <SuggestibleInput
          aria-label="Command"
          placeholder="Type a command"
          suggestions={commands}
          getHref={(command) => command.href}
          inline={inline}
          autoFocus={!inline}
          defaultOpen={!inline}
          minQueryLength={0}
          highlightFirst
          clearOnSelect
          empty="No such command."
          onChoose={({ name }) => setNote(`Ran “${name}”.`)}
        />
      )}
      <output>{note}</output>
    </>
  );
}
