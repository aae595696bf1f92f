/** A `Pool` from node-postgres fits, and so does PGlite. */
export interface Database {
  query(sql: string, values: unknown[]): Promise<{ rows: unknown[] }>;
}

type Hit = { id: number; name: string; country: string; score: number };

const refuse = (error: string) => Response.json({ error }, { status: 400 });

/** PostgreSQL's text cannot hold a NUL. */
const isText = (text: string) => text.length <= 200 && !text.includes('\0');

/** Answers `?q=…&country=…&limit=…&cursor=…` with `{ items, next }`. */
export async function searchCities(database: Database, params: URLSearchParams) {
  const query = params.get('q')?.trim() ?? '';
  const country = params.get('country') ?? '';
  const limit = Number(params.get('limit') ?? 10);
  const cursor = /^(?:(\d{1,9})-(\d{1,9}))?$/.exec(params.get('cursor') ?? '');

  if (!isText(query)) return refuse('q takes up to 200 characters, and no NUL.');
  if (!isText(country)) return refuse('country takes up to 200 characters, and no NUL.');
  if (!Number.isInteger(limit) || limit < 1 || limit > 100) {
    return refuse('limit takes a whole number from 1 to 100.');
  }
  if (!cursor) return refuse('cursor takes the “next” of an earlier answer.');

  // One row more than the page tells whether another page follows.
  const { rows } = await database.query('SELECT * FROM search_cities($1, $2, $3, $4, $5)', [
    query,
    country || null,
    cursor[1] ?? null,
    cursor[2] ?? null,
    limit + 1,
  ]);
  const hits = rows.slice(0, limit) as Hit[];
  const last = rows.length > limit && hits.at(-1);
  return Response.json({
    items: hits.map(({ id, name, country }) => ({ id, name, country })),
    next: last ? `${last.score}-${last.id}` : null,
  });
}
