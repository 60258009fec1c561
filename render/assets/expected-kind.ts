// A parser's errors quote what it found. A confined scene may name any file under its root, so these tests come first:
// they keep a file of another kind from being read out, a line at a time, in error messages.

/** Whether a text starts as SRT or WebVTT does. */
export const looksLikeCaptions = (text: string): boolean =>
  /^(WEBVTT|(\d+\s+)?\d+:\d+[:.,][\d:.,]+\s*-->)/.test(text.trimStart());

/** Whether a text is meant as a JSON scene or as ClutterScript, though it may be at fault. */
export const looksLikeScene = (text: string): boolean =>
  /"type"\s*:\s*"Clutter[A-Z]/.test(text) || (/"version"\s*:\s*1\s*[,}]/.test(text) && /"actors"\s*:\s*\[/.test(text));

/** Whether the first element of some markup is `<svg>`. */
export function looksLikeSvg(text: string): boolean {
  for (const [, tag] of text.matchAll(/<!--.*?(?:-->|$)|<([a-z_][\w:.-]*)/gis)) {
    if (tag !== undefined) return /^(.*:)?svg$/.test(tag);
  }
  return false;
}

/** Whether a text has the keys that every Lottie has. */
export const looksLikeLottie = (text: string): boolean => /"fr"\s*:/.test(text) && /"op"\s*:/.test(text);
