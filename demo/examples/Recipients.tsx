import { SuggestibleTags } from 'suggestible-input';

const contacts = ['ada@example.com', 'alan@example.com', 'grace@example.com'];

export function Recipients({ addOnBlur }: { addOnBlur: boolean }) {
  return (
    <>
      <label htmlFor="recipients">To</label>
      <SuggestibleTags
        id="recipients"
        inputMode="email"
        placeholder="An address, then a comma"
        suggestions={contacts}
        allowNew
        separators=",; "
        addOnBlur={addOnBlur}
      />
    </>
  );
}
