import type { BehaviourOptions, Options, TextOptions } from '../combobox/index.js';
import type { Entry } from '../rows/index.js';
import type { BareProps, MarkupProps, NativeProps } from '../popup/index.js';

type OwnProps = BehaviourOptions<Entry> &
  TextOptions &
  MarkupProps<Entry> &
  BareProps & { start?: unknown; end?: unknown };

/** Every prop that is ours and not the `<input>`'s. The type keeps the list complete. */
// prettier-ignore
const OWN: Record<keyof OwnProps, 1> = {
  suggestions: 1, maxSuggestions: 1, maxPerSection: 1, onChoose: 1, onClear: 1, messages: 1,
  getName: 1, getKeywords: 1, getWeight: 1, typos: 1, ranker: 1, getSection: 1, isDisabled: 1,
  minQueryLength: 1, shouldSuggest: 1, highlightFirst: 1, previewHighlighted: 1, chooseOnBlur: 1,
  closeOnSelect: 1, blurOnSelect: 1, clearOnEscape: 1, showToggle: 1, inline: 1,
  open: 1, defaultOpen: 1, onOpenChange: 1, highlightedIndex: 1, onHighlightChange: 1, onQueryChange: 1,
  stateReducer: 1, debounce: 1, onSourceError: 1, recent: 1, onChooseRecent: 1,
  getValue: 1, getHref: 1, sourceKey: 1, sourceTimeout: 1, loading: 1, completeInline: 1,
  value: 1, defaultValue: 1, onChange: 1, clearOnSelect: 1, requireChoice: 1,
  bare: 1, anchor: 1, start: 1, end: 1, clearable: 1, overlay: 1, placement: 1, classNames: 1, showKeywords: 1,
  renderSuggestion: 1, renderSectionTitle: 1, renderInput: 1, header: 1, footer: 1, empty: 1,
};

/** Parts a component's props into the hook's options and what goes to the `<input>`. */
export function splitProps(props: OwnProps & NativeProps): [Options, NativeProps] {
  const native = Object.entries(props).filter(([name]) => !(name in OWN));
  const openWhenEmpty = props.empty === undefined ? undefined : Boolean(props.empty);
  return [{ ...props, openWhenEmpty }, Object.fromEntries(native)];
}
