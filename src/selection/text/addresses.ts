import emailAddresses from 'email-addresses';
import { closestTo, draftSuggestions, nameOfEntry, toSuggestion, valueOfEntry } from '../../rows/index.js';
import type { Draft, Entry, Lookup, RowOptions } from '../../rows/index.js';

/** Longer than any address with a name. The parser backtracks, so it is given nothing long or deeply nested. */
const MAX_MAILBOX = 320;
const NESTED_COMMENT = /\([^)]*\(/;

const BARE_ADDRESS = /^[^\s<>()[\],;:"@]+@[^\s<>()[\],;:"@.]+(\.[^\s<>()[\],;:"@.]+)+$/;
const HEADER = /^(to|cc|bcc|from|reply-to) ?:/i;

/** A quoted name, an address in angle brackets, a comment, a separator or a word. */
const TOKEN = /"[^"]*"|<[^<>]*>|\([^()]*\)|[^\s"<(,;，；、،؛]+|\S/g;

export const isBareAddress = (text: string) => text.length <= MAX_MAILBOX && BARE_ADDRESS.test(text);

export interface Mailbox {
  address: string;
  /** The name that stands with the address. */
  person?: string;
}

/** Reads `Ann Poe <ann@example.com>`, or an address alone. */
export function readMailbox(text: string): Mailbox | undefined {
  if (!text.includes('@') || text.length > MAX_MAILBOX) return undefined;
  if (isBareAddress(text)) return { address: text };
  const options = { input: text, commaInDisplayName: true, atInDisplayName: true, rfc6532: true };
  const parsed = NESTED_COMMENT.test(text) ? null : emailAddresses.parseOneAddress(options);
  if (parsed?.type === 'mailbox') return { address: parsed.address, person: parsed.name ?? undefined };
  // Mail programs copy names that the grammar would have quoted.
  const [, person, address = ''] = /^([^<]*)<([^<>]*)>$/.exec(text) ?? [];
  return isBareAddress(address) ? { address, person: person?.trim() } : undefined;
}

/** Takes off what mail programs and links put around addresses. */
function withoutLabels(line: string): string {
  const rest = line.replace(HEADER, '');
  if (!/mailto:/i.test(rest)) return rest;
  return rest
    .replace(/(@[^\s<>]{1,255}) ?<mailto:[^<>]*>/gi, '$1')
    .replace(/\[mailto:([^[\]]*)\]/gi, '<$1>')
    .replace(/mailto:([^\s?>]*)(\?[^\s>]*)?/gi, '$1');
}

/** Cuts a line after each address. Returns the mailboxes and the text between them, or nothing if it has no address. */
export function splitMailboxes(text: string): { text: string; isMailbox: boolean }[] | undefined {
  if (!text.includes('@')) return undefined;
  const line = withoutLabels(text);
  const tokens = [...line.matchAll(TOKEN)];
  const pieces: { text: string; isMailbox: boolean }[] = [];
  let start = 0;
  function cutAt(end: number, isMailbox: boolean) {
    pieces.push({ text: line.slice(start, end).trim(), isMailbox });
    start = end;
  }

  tokens.forEach(({ 0: token, index }, at) => {
    const end = index + token.length;
    const next = tokens[at + 1]?.[0] ?? '';
    // A sentence's full stop is no part of an address.
    const unquoted = token.replace(/^"|[".]$/g, '');
    const isLeading = !line.slice(start, index).trim();
    if (/^[;；؛]$/.test(token) || (isLeading && /^[,，、،]$/.test(token))) {
      cutAt(index, false);
      start = end;
    } else if (token.startsWith('<') && token.includes('@')) {
      cutAt(end, true);
    } else if (isBareAddress(unquoted) && !next.startsWith('<')) {
      cutAt(index, false);
      pieces.push({ text: unquoted, isMailbox: true });
      start = end;
    } else if (isLeading && token.startsWith('(') && pieces.at(-1)?.isMailbox) {
      pieces.at(-1)!.text += ` ${token}`;
      start = end;
    } else if (token.startsWith('"') && next.startsWith('<')) cutAt(index, false);
  });
  cutAt(line.length, false);
  return pieces.some(({ isMailbox }) => isMailbox) ? pieces.filter(({ text }) => text) : undefined;
}

/** A record's addresses, in lower case: in its name, its value, its keywords or its `email`. */
function addressesOf(entry: Entry, options: RowOptions): string[] {
  const name = nameOfEntry(entry, options);
  if (!name) return [];
  const record: { email?: unknown } = toSuggestion(entry);
  return [name, valueOfEntry(entry, options), options.getKeywords?.(record), record.email]
    .flat()
    .flatMap((text) => (typeof text === 'string' && readMailbox(text)?.address.toLowerCase()) || []);
}

/** Finds the suggestion whose mailbox a text is. The list is read when the first one is sought. */
function createOwnerFinder({ entries, findByName }: Lookup, options: RowOptions) {
  let owners: Map<string, Entry[]> | undefined;
  // Someone of that name with another address is someone else.
  const hasNoAddress = ({ suggestion }: Draft) => addressesOf(suggestion, options).length === 0;

  return (text: string): Draft | undefined => {
    const { address, person = '' } = readMailbox(text) ?? {};
    if (!address) return undefined;
    owners ??= groupByAddress(entries, options);
    const found = (owners.get(address.toLowerCase()) ?? []).map((item) => ({ item }));
    const [owner] = closestTo(person, draftSuggestions(found, options));
    return owner ?? closestTo(person, findByName(person).filter(hasNoAddress))[0];
  };
}

function groupByAddress(entries: readonly Entry[], options: RowOptions) {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    for (const address of new Set(addressesOf(entry, options))) {
      const group = groups.get(address);
      if (group) group.push(entry);
      else groups.set(address, [entry]);
    }
  }
  return groups;
}

export const ADDRESSES = { read: readMailbox, createFinder: createOwnerFinder };
