import { realpathSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';

/** What a scene may not do. Plain data, so it holds in whichever process is given it. */
export interface Confinement {
  /** No asset is read from outside this folder, nor a hidden one within it, and messages do not show where it is. */
  readonly root?: string;
  /** For a scene from a stranger: no code, no shaders, no system fonts, and no absolute paths. Needs a `root`. */
  readonly dataOnly?: boolean;
}

/** A folder that paths cannot leave. No answer depends on what lies outside it. */
export class Root {
  readonly #given: string;
  readonly #real: string;

  constructor(folder: string) {
    this.#given = resolve(folder);
    this.#real = realPath(this.#given) ?? this.#given;
  }

  /** The names that lead down to an absolute path, judged by its text alone. Nothing if it is outside or hidden. */
  stepsTo(path: string): string[] | undefined {
    return visibleSteps(this.#given, path) ?? visibleSteps(this.#real, path);
  }

  /**
   * Where those names really lead. Nothing if there is no such file, or if a link on the way leads outside or to
   * something hidden: to tell these apart would tell what exists there.
   */
  follow(steps: readonly string[]): string | undefined {
    let path = this.#real;
    for (const step of steps) {
      const next = realPath(join(path, step));
      if (next === undefined || !visibleSteps(this.#real, next)) return undefined;
      path = next;
    }
    return path;
  }
}

function visibleSteps(folder: string, path: string): string[] | undefined {
  const way = relative(folder, path);
  const steps = way.split(sep).filter((step) => step !== '');
  // The way out, "..", starts with a dot as hidden names do.
  return isAbsolute(way) || steps.some((step) => step.startsWith('.')) ? undefined : steps;
}

function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}
