/** Turns premultiplied RGBA into straight RGBA, in place. */
export function unpremultiply(pixels: Uint8Array): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3];
    if (alpha === 255 || alpha === 0) continue;
    const gain = 255 / alpha;
    for (let i = at; i < at + 3; i++) pixels[i] = Math.min(255, pixels[i] * gain + 0.5);
  }
}

/** Turns straight RGBA into premultiplied RGBA, in place. */
export function premultiply(pixels: Uint8Array): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3];
    if (alpha < 255) for (let i = at; i < at + 3; i++) pixels[i] = (pixels[i] * alpha + 127) / 255;
  }
}

/** Whether every pixel of some RGBA has full alpha. */
export function isOpaque(pixels: Uint8Array): boolean {
  for (let at = 3; at < pixels.length; at += 4) if (pixels[at] !== 255) return false;
  return true;
}
