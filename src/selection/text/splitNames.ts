import { COMMAS, holdsAny, SEMICOLONS, type Cell, type Part } from './readCells.js';

/** The most parts that one known name may have. It keeps the work in step with the text's length. */
const MAX_JOINED = 8;

/** The most parts of a stretch that a source is asked for whole. */
const MAX_DOUBTFUL = 3;

type IsKnown = (name: string) => boolean;

/** The names in a cell. One that is known stays whole, whatever separators it holds. `own` is the app's separators. */
export function splitNames(cell: Cell, own: string, isKnown: IsKnown): string[] {
  if (cell.marked && isKnown(cell.marked)) return [cell.marked];
  const parts = joinKnown(cell, isKnown);
  const groups = cell.isOneName ? [parts] : toGroups(parts);
  const staysWhole = cell.isOneName || (!holdsAny(own, COMMAS) && areCommasText(cell, groups, isKnown));
  return groups.flatMap((group) =>
    staysWhole && isDoubtful(group, isKnown) ? textOf(group, cell) : group.map(({ name }) => name),
  );
}

/** Other ways to read a cell whose names are unknown, for asking a source about. */
export function findOtherReadings(cell: Cell, isKnown: IsKnown): string[] {
  const parts = joinKnown(cell, isKnown);
  if (parts.every(({ name }) => isKnown(name))) return [];
  const marked = cell.marked ? [cell.marked] : [];
  if (cell.isOneName) return [...marked, ...parts.map(({ name }) => name)];
  const short = toGroups(parts).filter((group) => group.length <= MAX_DOUBTFUL && isDoubtful(group, isKnown));
  return [...marked, ...short.map((group) => textOf(group, cell))];
}

const isDoubtful = (group: Part[], isKnown: IsKnown) =>
  group.length > 1 && !group.every(({ name }) => isKnown(name));

const textOf = (parts: Part[], { text }: Cell) => text.slice(parts[0]?.start, parts.at(-1)?.end).trim();

/** The parts that are not blank, joined into the longest names that are known. */
function joinKnown(cell: Cell, isKnown: IsKnown): Part[] {
  const parts = cell.parts.filter(({ name }) => name);
  const joined: Part[] = [];
  for (let at = 0; at < parts.length;) {
    const run = parts.slice(at, at + MAX_JOINED);
    while (run.length > 1 && !isKnown(textOf(run, cell))) run.pop();
    const [first, last] = [run[0]!, run.at(-1)!];
    const name = textOf(run, cell);
    joined.push(name === first.name || !isKnown(name) ? first : { ...last, name, start: first.start });
    at += run.length;
  }
  return joined;
}

/** Groups the parts that only commas separate. */
function toGroups(parts: Part[]): Part[][] {
  const groups: Part[][] = [[]];
  for (const part of parts) {
    groups.at(-1)?.push(part);
    if (!part.separator || !COMMAS.includes(part.separator)) groups.push([]);
  }
  return groups.filter((group) => group.length > 0);
}

/** Whether the text's author used semicolons as the separator, so that its commas belong to the names. */
function areCommasText({ text }: Cell, groups: Part[][], isKnown: IsKnown): boolean {
  if (groups.length < 2 || !holdsAny(text, SEMICOLONS)) return false;
  const hasKnownComma = groups.some(
    ([only, ...others]) => others.length === 0 && holdsAny(only!.name, COMMAS) && isKnown(only!.name),
  );
  return hasKnownComma || groups.every(({ length }) => length === groups[0]?.length);
}
