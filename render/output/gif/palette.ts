/** GIF has 256 entries, and the last stands for transparency. */
export const CLEAR = 255;

/** A pixel is shown from this alpha on: GIF knows nothing between opaque and clear. */
export const VISIBLE = 128;

/** How much an error in red, green and blue shows. */
export const CHANNEL_WEIGHTS = [3, 4, 2] as const;

/** Channel 0, 1 or 2 of 0xRRGGBB. */
export const channel = (color: number, index: number): number => (color >> (16 - 8 * index)) & 255;

/** Beyond so many colours, neighbours are merged before the palette is chosen. */
const MOST_SAMPLES = 40_000;

interface Sample {
  readonly color: number;
  readonly count: number;
}

interface Cluster {
  readonly samples: Sample[];
  readonly mean: number[];
  /** The squared error in each channel, if the mean stood for all. */
  readonly errors: number[];
  readonly error: number;
}

/** Counts the colours of any number of pictures in a table of fixed size, and chooses a palette for them all. */
export class Histogram {
  hasClearPixels = false;
  readonly #counts = new Uint32Array(2 ** 24);
  /** Each colour once, so that the table need not be searched. Memory is taken only as it fills. */
  readonly #seen = new Uint32Array(2 ** 24);
  #seenCount = 0;

  add(rgba: Buffer): void {
    const counts = this.#counts;
    for (let at = 0; at < rgba.length; at += 4) {
      const color = (rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2];
      if (rgba[at + 3] < VISIBLE) this.hasClearPixels = true;
      else if (counts[color] < 0xffffffff && counts[color]++ === 0) this.#seen[this.#seenCount++] = color;
    }
  }

  /** At most 255 colours, as 0xRRGGBB: the very colours that were counted, if there are no more than that. */
  palette(): number[] {
    const samples = this.#samples(0xffffff) ?? this.#samples(0xfcfcfc) ?? this.#samples(0xf8f8f8)!;
    if (samples.length <= CLEAR) return samples.map(({ color }) => color);
    const clusters = [clusterOf(samples)];
    while (clusters.length < CLEAR) {
      clusters.sort((a, b) => a.error - b.error);
      clusters.push(...split(clusters.pop()!));
    }
    return clusters.map(representative);
  }

  /** One sample for the colours that agree under `mask`, at the commonest of them, unless that leaves too many. */
  #samples(mask: number): Sample[] | undefined {
    const counts = this.#counts;
    const cells = new Map<number, { color: number; count: number }>();
    for (const color of this.#seen.subarray(0, this.#seenCount)) {
      const cell = cells.get(color & mask) ?? { color, count: 0 };
      if (counts[color] > counts[cell.color]) cell.color = color;
      cell.count += counts[color];
      if (cells.set(color & mask, cell).size > MOST_SAMPLES) return undefined;
    }
    return [...cells.values()];
  }
}

/** The root keeps large areas from taking the entries that small or brief details need. */
const weightOf = ({ count }: Sample): number => Math.sqrt(count);

function clusterOf(samples: Sample[]): Cluster {
  const sum = (term: (color: number) => number): number =>
    samples.reduce((total, sample) => total + weightOf(sample) * term(sample.color), 0);
  const weight = sum(() => 1);
  const mean = CHANNEL_WEIGHTS.map((_, index) => sum((color) => channel(color, index)) / weight);
  const errors = CHANNEL_WEIGHTS.map(
    (shows, index) => shows * sum((color) => (channel(color, index) - mean[index]) ** 2),
  );
  return { samples, mean, errors, error: errors[0] + errors[1] + errors[2] };
}

/** Cuts at the mean of the channel that varies most. */
function split({ samples, mean, errors }: Cluster): Cluster[] {
  const index = errors.indexOf(Math.max(...errors));
  const isLow = ({ color }: Sample): boolean => channel(color, index) < mean[index];
  return [samples.filter(isLow), samples.filter((sample) => !isLow(sample))].map(clusterOf);
}

/** A colour that makes up most of its cluster is a flat fill, and is kept exactly so that it needs no dithering. */
function representative({ samples, mean }: Cluster): number {
  const total = samples.reduce((sum, { count }) => sum + count, 0);
  const fill = samples.find(({ count }) => count > total / 2);
  return fill?.color ?? mean.reduce((color, level) => (color << 8) | Math.round(level), 0);
}
