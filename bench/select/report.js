import { describeMachine } from '../page/report.js';
import { markdownTable } from '../publish.js';
import { PATIENCE } from './visit.js';

const median = ({ visits }, field) =>
  visits.map((each) => each[field]).sort((a, b) => a - b)[visits.length >> 1];

const counted = (count) => count.toLocaleString('en');

function shown(time) {
  if (time === undefined) return '';
  return time === Infinity ? `over ${PATIENCE / 1000} s` : `${counted(Math.round(time))} ms`;
}

function describeRatios(cases) {
  const [few, many] = cases.filter(({ id }) => id === 'ours');
  const peers = cases.filter(({ id, count }) => id !== 'ours' && count === few?.count);
  if (peers.length === 0) return [];
  const toPeer = (field) => median(few, field) / Math.min(...peers.map((peer) => median(peer, field)));
  const toFew = (field) => median(many, field) / median(few, field);
  const both = (ratio) =>
    `${ratio('open').toFixed(2)} the first time, and ${ratio('reopen').toFixed(2)} again`;
  return [
    `Our time for ${counted(few.count)} rows, over the better peer's: ${both(toPeer)}.`,
    `Our CPU for that first time, over the better peer's: ${toPeer('cpu').toFixed(2)}.`,
    `Our time for ${counted(many.count)}, over our own for ${counted(few.count)}: ${both(toFew)}.`,
  ];
}

/** The times to open and what they were taken on, as Markdown. */
export function describeOpenings(cases, browserVersion) {
  const rows = cases.map((each) => [
    each.label,
    counted(each.count),
    ...['open', 'cpu', 'next', 'reopen', 'mount'].map((field) => shown(median(each, field))),
    each.visits[0].rowCount ? counted(each.visits[0].rowCount) : '',
    each.visits.length,
  ]);
  const titles = [
    'Opening',
    'Rows',
    'First time',
    'Its CPU',
    'Next key',
    'Again',
    'Mount',
    'Rows in the DOM',
    'Rounds',
  ];
  const notes = [...describeRatios(cases), describeMachine(browserVersion)];
  return `${markdownTable(titles, rows)}\n\n${notes.join('\n')}`;
}
