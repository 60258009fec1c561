/** Turns premultiplied RGBA into straight RGBA, in place. */
export function unpremultiply(pixels: Uint8Array): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3];
    if (alpha === 255 || alpha === 0) continue;
    const gain = 255 / alpha;
    for (let i = at; i < at + 3; i++) pixels[i] = Math.min(255, pixels[i] * gain + 0.5);
  }
}
