/** What is measured. Each `id` names a file in app/contenders. */
export const CONTENDERS = [
  { id: 'ours', label: 'SuggestibleInput', isOurs: true },
  { id: 'oursControlled', label: 'SuggestibleInput, new props per key', isOurs: true },
  { id: 'mui', label: 'MUI Autocomplete' },
  { id: 'baseUi', label: 'Base UI Autocomplete' },
  { id: 'downshift', label: 'Downshift + match-sorter' },
  { id: 'bareInput', label: 'Plain input, no list', hasNoList: true },
];

/** Whose cost for each key is measured, on a list of a usual length. */
export const COST_CONTENDERS = [
  { id: 'ours', label: 'SuggestibleInput' },
  { id: 'oursBare', label: 'SuggestibleInput, `bare`' },
  { id: 'mui', label: 'MUI Autocomplete', isPeer: true },
  { id: 'baseUi', label: 'Base UI Autocomplete', isPeer: true },
  { id: 'plainList', label: 'Plain `<ul>` with our ranker' },
  { id: 'bareInput', label: 'Plain input, no list', hasNoList: true },
];

/** Whose cost for each key is compared with the plain input's, which comes first. */
export const VALUE_CONTENDERS = [
  { id: 'ours', label: 'SuggestibleInput' },
  { id: 'oursSelect', label: 'SuggestibleSelect', listsAll: true },
  { id: 'oursTags', label: 'SuggestibleTags, with 500 tags' },
];

/** Who is mounted many times in one page. */
export const FIELD_CONTENDERS = [
  { id: 'ours', label: 'SuggestibleInput' },
  { id: 'oursBare', label: 'SuggestibleInput, `bare`' },
  { id: 'oursInLabel', label: 'SuggestibleInput in a `<label>`' },
  { id: 'oursSelect', label: 'SuggestibleSelect' },
  { id: 'mui', label: 'MUI Autocomplete', isPeer: true },
  { id: 'baseUi', label: 'Base UI Autocomplete', isPeer: true },
];
