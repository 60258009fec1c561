import { readMotionBlur } from '../compositing/motion-blur.ts';
import { checkParamSpec, type ParamSpec } from '../scene/params.ts';
import { stageSide, type SceneDefinition } from '../scene/scene.ts';
import { readSceneFonts } from '../text/scene-fonts.ts';
import { FrameRate } from '../time/frame-rate.ts';
import { milliseconds } from '../time/timing.ts';
import { boolean, color, either, number, string } from '../values/types.ts';
import { readValue } from '../values/value-type.ts';
import { BODY_KEYS } from './build.ts';
import { Loader, type Check } from './loader.ts';
import type { Node } from './node.ts';
import type { Problems } from './problems.ts';

const VERSION = 1;

const checks: Record<string, Check> = {
  $schema: string,
  width: stageSide,
  height: stageSide,
  fps: (input, place) => new FrameRate(readValue(either(number, string), input, place), place),
  duration: milliseconds,
  motionBlur: readMotionBlur,
  fonts: readSceneFonts,
  systemFonts: boolean,
};

/** What is known of a scene before its parameters have values. */
export interface Header {
  readonly settings: Omit<SceneDefinition, 'play'>;
  /** Each declared parameter's default: `undefined` if it has none, or if its declaration is at fault. */
  readonly defaults: Readonly<Record<string, unknown>>;
}

/** Stops at a file that this version cannot read: complaints about the rest of it would mislead. */
export function checkVersion(root: Node, problems: Problems): void {
  const version = root.get('version');
  if (!root.members) {
    problems.expected(root, `a JSON scene, { "version": ${VERSION}, ... }, or a list of ClutterScript objects`);
    problems.throwIfAny();
  } else if (!version) {
    problems.missing(root, 'version', `"version": ${VERSION}`);
  } else if ((version.number ?? 0) > VERSION) {
    problems.expected(version, `${VERSION} (the file was written for a newer Kinora: upgrade to read it)`);
    problems.throwIfAny();
  } else if (version.number !== VERSION) {
    problems.expected(version, String(VERSION));
  }
}

/** Reads a scene's own keys, and reports those that it should not have. */
export function readHeader(root: Node, problems: Problems): Header {
  const { $schema, ...settings } = new Loader(problems, {}).options(root, checks, ['version', 'params', ...BODY_KEYS]);
  const declared = root.get('params');
  if (declared && !declared.members) problems.expected(declared, 'parameters by name');
  const params = [...(declared?.members ?? [])].map(([name, node]) => [name, readParam(node, problems)] as const);
  return {
    settings: {
      ...settings,
      // One that is a placeholder reaches the stage with the body.
      background: color.read(root.get('background')?.value),
      params: Object.fromEntries(params) as Record<string, ParamSpec>,
    },
    defaults: Object.fromEntries(params.map(([name, spec]) => [name, spec?.default])),
  };
}

function readParam(node: Node, problems: Problems): ParamSpec | undefined {
  return problems.attempt(node, (place) => {
    const spec = node.value;
    checkParamSpec(spec, place);
    return spec;
  });
}
