import { expect, test } from 'vitest';
import { openExample } from './support.js';

test('a saved ticket shows its names, and is saved with a new label’s id and a checked address', async () => {
  const ticket = await openExample('ticket');
  const tags = () => ticket.texts('.suggestible-input-tag > :first-child');
  await expect.poll(ticket.value).toBe('Grace Hopper');
  await expect.poll(tags).toEqual(['bug', 'docs', 'qa@example.com']);

  await ticket.click('#labels');
  await ticket.page.keyboard.type('zzz');
  await ticket.press('Enter');
  await ticket.page.focus('#watchers');
  await ticket.page.keyboard.type('ops@example.com ');
  await ticket.click('[type=submit]');
  const saved = {
    assignee: 'U5',
    labels: ['L1', 'L3', 'L6'],
    watchers: ['qa@example.com', 'ops@example.com'],
  };
  await expect.poll(ticket.output).toBe(JSON.stringify(saved));
});
