import { ROUTES, type PreviewEvent, type Problem } from '../protocol.ts';

/** The parameters that were changed in the form, spelt as for `--param`. */
export type Overrides = ReadonlyMap<string, string>;

/** The server's account of a failure: its place, message and source line. */
export class SceneError extends Error {}

/** The address of a route. */
export function address(
  route: keyof typeof ROUTES,
  overrides: Overrides,
  query: Record<string, string | number> = {},
): string {
  const search = new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)]));
  search.set('params', JSON.stringify(Object.fromEntries(overrides)));
  return `${ROUTES[route]}?${search}`;
}

/** Fetches from the server, and throws a SceneError with the text of any refusal. */
export async function request(url: string): Promise<Response> {
  const response = await fetch(url, { cache: 'no-store' });
  if (!response.ok) throw new SceneError(((await response.json()) as Problem).message);
  return response;
}

/** Reports each save and each new connection as `changed`, and each lost connection as `gone`. */
export function watch(changed: () => void, gone: () => void): void {
  const events = new EventSource(ROUTES.events);
  events.onopen = changed;
  events.onmessage = ({ data }: MessageEvent<string>) => {
    if ((JSON.parse(data) as PreviewEvent).kind === 'reload') changed();
  };
  events.onerror = gone;
}
