import { Actor } from '../../actors/actor.ts';
import { followPath } from '../../behaviours/follow-path.ts';
import { AUTO_ROTATE } from '../../path/auto-rotate.ts';
import { pathType } from '../../path/path.ts';
import { timingChecks } from '../animations/timeline.ts';
import type { StepReader } from '../script.ts';

const checks = { ...timingChecks, path: pathType, autoRotate: AUTO_ROTATE.type };

/** `{ "followPath": id, "path": "M ...", "duration": ... }`. */
export const readFollowPath: StepReader = (subject, rest, loader) => {
  loader.required(rest, 'path', pathType.expected);
  const actors = (subject.items ?? [subject]).flatMap((id) => loader.reference(id, Actor, 'an actor') ?? []);
  const { path, ...options } = loader.options(rest, checks);
  return () => actors.map((actor) => followPath(actor, path as string, options));
};
