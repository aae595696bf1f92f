import { once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import { countryName } from '../data/countryName.ts';
import { cityTable } from './cityTable.ts';
import type { Database } from './searchCities.ts';

export interface OpenDatabase extends Database {
  close(): Promise<unknown>;
}

/** The table of cities with each country's name in place of its code, as the database holds it. */
export const cityRows = async () => (await cityTable()).replace(/(?<=\t)[A-Z]{2}(?=\t)/g, countryName);

/** Starts PostgreSQL in memory, and resolves once it holds the cities. */
export async function openDatabase(): Promise<OpenDatabase> {
  const workerData = await cityRows();
  const worker = new Worker(new URL('databaseWorker.js', import.meta.url), { workerData });
  await once(worker, 'message');

  return {
    async query(sql, values) {
      const { port1: port, port2: replies } = new MessageChannel();
      worker.postMessage({ sql, values, port }, [port]);
      const [{ rows, error }] = await once(replies, 'message');
      replies.close();
      if (error) throw new Error(error);
      return { rows };
    },
    close: () => worker.terminate(),
  };
}
