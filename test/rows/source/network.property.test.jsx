import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highlighted, input, rows, typeInto } from '../../support/page.jsx';
import { check, stepsFrom } from '../../support/property.js';
import { createServer, createStreams } from '../../support/server.js';

const steps = stepsFrom(
  { type: [2], erase: [1], down: [4], escape: [1], rekey: [1], answer: [6, fc.nat(2)], fail: [1, fc.nat(2)] },
  25,
);

/** Each kind of source, with a way to give a call its next two rows. A row's name says what it answers. */
const KINDS = {
  pages() {
    const { source, requests } = createServer();
    const answer = (call, name) => {
      const from = call.cursor ?? 0;
      return call.answer({ items: [name(from), name(from + 1)], next: from + 2 });
    };
    return { source, calls: requests, answer };
  },
  streams() {
    const { source, streams } = createStreams();
    const answer = (call, name) => {
      call.sent = (call.sent ?? 0) + 2;
      return call.yield([name(call.sent - 2), name(call.sent - 1)]);
    };
    return { source, calls: streams, answer };
  },
};

test.each(Object.keys(KINDS))(
  '%s stay right, whatever comes late, out of order or not at all',
  async (kind) => {
    await check(
      fc.asyncProperty(steps, async (script) => {
        cleanup();
        const { source, calls, answer } = KINDS[kind]();
        let sourceKey = 0;
        function suggestions(...parts) {
          const result = source(...parts);
          calls.at(-1).label = `${sourceKey} ${parts[0]}`;
          return result;
        }
        const { user, update } = await typeInto('a', {
          suggestions,
          sourceKey,
          debounce: 0,
          maxSuggestions: 99,
        });
        const KEYS = { type: 'a', erase: '{Backspace}', down: '{ArrowDown}', escape: '{Escape}' };

        for (const [step, back] of script) {
          const before = { rows: rows(), highlighted: highlighted() };
          const call = calls.at(-1 - back);
          if (step in KEYS) await user.keyboard(KEYS[step]);
          else if (step === 'rekey') update({ sourceKey: ++sourceKey });
          else if (call && !call.isOver) {
            const isLate = call.signal.aborted;
            await (step === 'fail' ? call.fail() : answer(call, (at) => `${call.label} ${at}`));
            if (isLate) expect(rows()).toEqual(before.rows);
            else if (before.rows[0] === `${sourceKey} ${input().value} 0`) {
              expect(rows().slice(0, 2)).toEqual(before.rows.slice(0, 2));
              if (rows().includes(before.highlighted)) expect(highlighted()).toBe(before.highlighted);
            } else if (step === 'answer') expect(rows()[0]).toBe(`${sourceKey} ${input().value} 0`);
          }

          // The rows are one answer's, in order and with none missing or repeated, and never an old key's.
          const query = rows()[0]?.split(' ')[1];
          expect(rows()).toEqual(rows().map((_, at) => `${sourceKey} ${query} ${at}`));
          expect(calls.filter(({ isOver, signal }) => !isOver && !signal.aborted).length).toBeLessThanOrEqual(
            1,
          );
        }
      }),
      40,
    );
  },
);
