import type { SizeRequest } from '../size-request.ts';
import { endToEnd, type Extent } from './axis.ts';
import { distribute, gaps, inParallel, inSeries, sum } from './distribute.ts';

/** What one child asks of the columns, or of the rows. */
export interface Claim {
  readonly first: number;
  readonly span: number;
  readonly request: SizeRequest;
  readonly expands: boolean;
}

/** One column or row. */
interface Track {
  min: number;
  natural: number;
  /** Whether a child that lies in it alone expands. */
  expands: boolean;
}

/** The columns, or the rows, of a grid. Those that no child covers take no room and no spacing. */
export class Tracks {
  readonly #claims: readonly Claim[];
  readonly #spacing: number;
  readonly #homogeneous: boolean;
  readonly #tracks: Track[];
  /** Where each column or row is among those that exist. */
  readonly #indexOf: ReadonlyMap<number, number>;

  constructor(claims: readonly Claim[], spacing: number, homogeneous: boolean) {
    this.#claims = claims;
    this.#spacing = spacing;
    this.#homogeneous = homogeneous;
    const covered = new Set(claims.flatMap(({ first, span }) => Array.from({ length: span }, (_, i) => first + i)));
    this.#indexOf = new Map([...covered].sort((a, b) => a - b).map((line, index) => [line, index]));
    this.#tracks = Array.from(covered, () => ({ min: 0, natural: 0, expands: false }));

    // Children that span come last, and add only what the others have left them short of.
    for (const claim of claims) if (claim.span === 1) this.#satisfy(claim);
    for (const claim of claims) if (claim.span > 1) this.#satisfy(claim);
    if (homogeneous) this.#tracks.fill({ ...inParallel(this.#tracks), expands: true });
  }

  /** What all of them ask for together. */
  get request(): SizeRequest {
    return inSeries(this.#tracks, this.#spacing);
  }

  /** What each claim gets of this much room. */
  share(room: number): Extent[] {
    const extents = endToEnd(this.#lengths(room), this.#spacing);
    return this.#claims.map((claim) => {
      const own = this.#under(claim, extents);
      return { start: own[0].start, length: sum(own.map(({ length }) => length)) + gaps(claim.span, this.#spacing) };
    });
  }

  #lengths(room: number): number[] {
    const tracks = this.#tracks;
    const shared = Math.max(0, room - gaps(tracks.length, this.#spacing));
    if (this.#homogeneous) return tracks.map(() => shared / tracks.length);
    const growing = new Set(this.#claims.flatMap((claim) => (claim.expands ? this.#growingFor(claim) : [])));
    return distribute(
      tracks,
      shared,
      tracks.map((track) => growing.has(track)),
    );
  }

  #satisfy(claim: Claim): void {
    const tracks = this.#under(claim, this.#tracks);
    if (claim.span === 1) tracks[0].expands ||= claim.expands;
    for (const key of ['min', 'natural'] as const) {
      const needed = claim.request[key] - gaps(claim.span, this.#spacing);
      if (this.#homogeneous || claim.span === 1) {
        for (const track of tracks) track[key] = Math.max(track[key], needed / claim.span);
      } else {
        const missing = Math.max(0, needed - sum(tracks.map((track) => track[key])));
        const growing = this.#growingFor(claim);
        for (const track of growing) track[key] += missing / growing.length;
      }
    }
  }

  /** The tracks that grow for a claim: those under it that expand anyway, or else all. */
  #growingFor(claim: Claim): Track[] {
    const tracks = this.#under(claim, this.#tracks);
    const expanding = tracks.filter(({ expands }) => expands);
    return expanding.length > 0 ? expanding : tracks;
  }

  #under<T>({ first, span }: Claim, perTrack: readonly T[]): T[] {
    const index = this.#indexOf.get(first)!;
    return perTrack.slice(index, index + span);
  }
}
