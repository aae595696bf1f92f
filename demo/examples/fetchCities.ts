export interface FoundCity {
  id: number;
  name: string;
  country: string;
}

/** One page of the demo's PostgreSQL search. */
export async function fetchCities(
  params: Record<string, string | number | undefined>,
  signal: AbortSignal,
): Promise<{ items: FoundCity[]; next: string | null }> {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    if (value !== undefined) search.set(name, `${value}`);
  }
  const response = await fetch(`/api/cities?${search}`, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}
