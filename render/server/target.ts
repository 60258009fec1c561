/** What a request asks for, decoded once, so that what is verified is what is rendered. */
export interface Target {
  readonly path: string;
  readonly query: URLSearchParams;
}

const ROUTE = /^\/(?:(?:scenes|previews|sheets)\/|(?:scenes|render|health|metrics|openapi\.json)(?:\?|$))/;

/** Whether a URL, less any prefix, is one that the server might answer. */
export const isRoute = (url: string): boolean => ROUTE.test(url);

/** Splits a path from its query. Throws a URIError if the path is badly escaped. */
export function targetOf(url: string): Target {
  const [path] = url.split('?', 1);
  return { path: decodeURIComponent(path), query: new URLSearchParams(url.slice(path.length)) };
}
