/** Says beside the text why it was refused, or that it is pending. Screen readers hear that from the status. */
export const Reason = ({ text, isPending }: { text: string; isPending?: boolean }) => (
  <span key={text} aria-hidden className="suggestible-input-reason" data-pending={isPending ? '' : undefined}>
    {text}
  </span>
);
