import type { Tolerance } from '../golden/tolerance.ts';
import type { SceneOptions } from '../jobs/options.ts';
import type { Time } from '../jobs/times.ts';

/** The options of `toMatchGolden`. A PNG takes only `name` and the tolerance. */
export interface GoldenOptions extends SceneOptions, Tolerance {
  /** One instant or several, each with a golden of its own. Default `"end"`. */
  at?: Time | readonly Time[];
  /** What the golden's file is named after. Default: the test. */
  name?: string;
}
