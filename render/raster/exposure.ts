/**
 * The mean of up to 256 premultiplied pictures. The sums are whole numbers, so a pixel that is the same in all of them
 * comes out as it went in.
 */
export class Exposure {
  /** Where each picture is put before `add`. */
  readonly sample: Uint8Array;
  readonly #pixels: Uint32Array;
  /** Two channels of each pixel to a word, 16 bits each, which halves the additions. */
  readonly #even: Uint32Array;
  readonly #odd: Uint32Array;
  #weight = 0;

  constructor(bytes: number) {
    this.sample = new Uint8Array(bytes);
    this.#pixels = new Uint32Array(this.sample.buffer);
    this.#even = new Uint32Array(bytes / 4);
    this.#odd = new Uint32Array(bytes / 4);
  }

  clear(): void {
    this.#even.fill(0);
    this.#odd.fill(0);
    this.#weight = 0;
  }

  /** Counts `sample` so many times. */
  add(times: number): void {
    const [pixels, even, odd] = [this.#pixels, this.#even, this.#odd];
    for (let i = 0; i < pixels.length; i++) {
      even[i] += Math.imul(pixels[i] & 0xff00ff, times);
      odd[i] += Math.imul((pixels[i] >>> 8) & 0xff00ff, times);
    }
    this.#weight += times;
  }

  develop(into: Uint8Array): void {
    const [pixels, even, odd] = [this.#pixels, this.#even, this.#odd];
    const mean = Uint8Array.from({ length: 255 * this.#weight + 1 }, (_, sum) => Math.round(sum / this.#weight));
    for (let i = 0; i < pixels.length; i++) {
      pixels[i] =
        mean[even[i] & 0xffff] |
        (mean[odd[i] & 0xffff] << 8) |
        (mean[even[i] >>> 16] << 16) |
        (mean[odd[i] >>> 16] << 24);
    }
    into.set(this.sample);
  }
}
