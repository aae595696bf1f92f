import { MESSAGES } from '../combobox/index.js';

/** The strings that tags add to `Messages`. */
export interface TagMessages {
  /** The name of a tag's remove button. */
  removeTag: (name: string) => string;
  /** The row that `allowNew` offers. */
  addNew: (text: string) => string;
  /** Spoken when tags are added. `count` is how many there are now. */
  tagsAdded: (names: string[], count: number) => string;
  /** Spoken when a tag is removed. */
  tagRemoved: (name: string, count: number) => string;
  /** Describes the input by the tags that it has. */
  tagsChosen: (names: string[]) => string;
  /** Shown and spoken when `max` keeps a tag out. */
  maxReached: (max: number) => string;
  /** The validation message of `required`. */
  tagRequired: string;
}

/** The strings about text that is not a value yet or may not become one, and about many values. */
export interface PieceMessages {
  /** Spoken while these texts wait for an answer. */
  tagsPending: (texts: string[]) => string;
  /** Spoken for refused text, and the field's validation message. `reason` is one of the strings below. */
  tagRefused: (text: string, reason: string) => string;
  /** The name of the button that puts refused text back in the input. */
  editTag: (text: string) => string;
  /** The name of the button that tries it again. */
  retryTag: (text: string) => string;
  /** No suggestion has this name. */
  notListed: string;
  /** `isDisabled` forbids it. */
  notAllowed: string;
  /** The source failed. */
  notChecked: string;
  /** It was being typed when another text was taken up for editing. */
  notFinished: string;
  /** A form would take it for the id of a record. */
  isTaken: string;
  /** It does not suit `type="email"`. */
  notAnAddress: string;
  /** It does not suit `pattern`, or another `type`. */
  wrongFormat: string;
  /** It is longer than `maxLength`. */
  tooLong: (max: number) => string;
  /** It is shorter than `minLength`. */
  tooShort: (min: number) => string;
  /** Spoken, and shown in a single select, while `onCreate` is awaited. */
  creating: (texts: string[]) => string;
  /** `onCreate` gave no record, or threw an error with no message. */
  notCreated: string;
  /** Stands for the tags that are not drawn. */
  moreTags: (count: number) => string;
  /** Spoken after a change of many values at once. */
  chosenCount: (count: number) => string;
}

/** The strings that the select adds to those of tags. */
export interface SelectMessages {
  /** Shown for an id whose record is not known. */
  unknownValue: (value: string) => string;
  /** The row that `onCreate` offers. */
  create: (text: string) => string;
  /** Spoken when `onCreate` has given a single select its value. */
  created: (name: string) => string;
  /** The row that `selectAll` offers. */
  selectAll: string;
}

export type ValueMessages = TagMessages & PieceMessages & SelectMessages;

/** Says why a text was refused. It is put into words as it is shown, since the language may change meanwhile. */
export type Reason = (messages: ValueMessages) => string;

export const VALUE_MESSAGES: ValueMessages = {
  removeTag: (name) => `Remove ${name}`,
  addNew: (text) => `Add “${text}”`,
  tagsAdded: (names, count) => `Added ${names.join(', ')}. ${count} chosen.`,
  tagRemoved: (name, count) => `Removed ${name}. ${count} chosen.`,
  tagsChosen: (names) => `Chosen: ${names.join(', ')}`,
  maxReached: (max) => `You can choose at most ${max}.`,
  tagRequired: 'Choose at least one.',
  tagsPending: (texts) => `Checking ${texts.join(', ')}…`,
  tagRefused: (text, reason) => `“${text}” was not added. ${reason}`,
  editTag: (text) => `Edit ${text}`,
  retryTag: (text) => `Retry ${text}`,
  notListed: 'Not in the list.',
  notAllowed: 'Not allowed.',
  notChecked: 'Could not be checked.',
  notFinished: 'Not finished.',
  isTaken: 'Already in use.',
  notAnAddress: 'Not an email address.',
  wrongFormat: 'Wrong format.',
  tooLong: (max) => MESSAGES.tooLong(max),
  tooShort: (min) => `At least ${min} characters.`,
  creating: (texts) => `Creating ${texts.join(', ')}…`,
  notCreated: 'Could not be created.',
  moreTags: (count) => `+${count}`,
  chosenCount: (count) => `${count} chosen.`,
  unknownValue: (value) => `Unknown (${value})`,
  create: (text) => `Create “${text}”`,
  created: (name) => `Created ${name}.`,
  selectAll: 'Select all',
};
