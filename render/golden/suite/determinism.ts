import { stateChanges } from '../explain.ts';
import { comparePixels, pixelsDiffer, sizeChange } from '../pixels.ts';
import type { Shot } from './shoot.ts';

function compareShots(first: Shot, second: Shot): string | undefined {
  const change = stateChanges(first.state, second.state).at(0) ?? sizeChange(first.frame, second.frame);
  if (change) return change;
  const { different } = comparePixels(first.frame, second.frame, {}, 0);
  return different > 0 ? pixelsDiffer(different) : undefined;
}

/** The first instant at which two runs differ, and there the first actor and property, or else the pixels. */
export function compareRuns(first: readonly Shot[], second: readonly Shot[]): string | undefined {
  for (const [index, shot] of first.entries()) {
    const why = compareShots(shot, second[index]);
    if (why) return `not deterministic at ${shot.time} ms: ${why}`;
  }
  return undefined;
}
