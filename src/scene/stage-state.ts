/** Each shown actor's values, by its name. An actor's values leave out the properties that are at their defaults. */
export interface StageState {
  readonly actors: Readonly<Record<string, Readonly<Record<string, string | number>>>>;
  /** Set when there were too many actors to keep them all. */
  readonly isPartial?: boolean;
}
