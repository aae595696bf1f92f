import type { Messages, PageMessages } from '../combobox/index.js';
import type { ValueMessages } from '../selection/index.js';

export type EveryMessage = Messages & PageMessages & ValueMessages;

/** What `<SuggestibleLocale>` gives to the fields inside it. */
export interface Locale {
  /** Any of the messages of any component. Those that are left out stay English. */
  messages: Partial<EveryMessage>;
  /** Other readings of a query, such as in another keyboard layout. Default: none. */
  respell?: (query: string) => readonly string[];
}
