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
  const time = median(few, 'open');
  const toPeer = time / Math.min(...peers.map((peer) => median(peer, 'open')));
  return [
    `Opening ${counted(few.count)} rows takes ${toPeer.toFixed(2)} of the better peer's time,`,
    `and ${counted(many.count)} take ${(median(many, 'open') / time).toFixed(2)} times our own for ${counted(few.count)}.`,
  ];
}

/** The times to open and what they were taken on, as Markdown. */
export function describeOpenings(cases, browserVersion) {
  const rows = cases.map((each) => [
    each.label,
    counted(each.count),
    ...['open', 'reopen', 'mount'].map((field) => shown(median(each, field))),
    each.visits[0].rowCount ? counted(each.visits[0].rowCount) : '',
    each.visits.length,
  ]);
  const titles = ['Opening', 'Rows', 'First time', 'Again', 'Mount', 'Rows in the DOM', 'Rounds'];
  const notes = [...describeRatios(cases), describeMachine(browserVersion)];
  return `${markdownTable(titles, rows)}\n\n${notes.join('\n')}`;
}
