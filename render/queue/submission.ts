import { setMaxListeners } from 'node:events';
import { isAbsolute, relative, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { InputError, KinoraError } from '../../src/errors/errors.ts';
import { quote } from '../../src/errors/phrases.ts';
import type { ParamSpecs } from '../../src/scene/params.ts';
import { isScene } from '../../src/scene/scene.ts';
import { identifyRenderer } from '../golden/identity.ts';
import type { RendererIdentity } from '../golden/provenance.ts';
import type { Caller } from '../jobs/caller.ts';
import type { JobOptions } from '../jobs/options.ts';
import { printWarning, withoutRepeats, type Warn } from '../jobs/warnings.ts';
import { version } from '../package.ts';
import type { SceneSource } from '../scenes/source.ts';
import { parseAddress, type Address } from './address.ts';
import { Claims } from './claims.ts';
import { ContentReader } from './content.ts';
import { Dispatcher, type Order } from './dispatcher.ts';
import { folderOf, JOB_FORMAT, type Job } from './job.ts';
import type { QueueOptions } from './options.ts';
import { SharedRoot } from './shared-root.ts';

type Params = Readonly<Record<string, unknown>>;
type Options = QueueOptions & Pick<JobOptions, 'onWarning' | 'signal'> & { workers?: unknown };

/** What a render and a batch on a queue have in common: it turns this machine's paths into jobs, and runs them. */
export class Submission {
  readonly root: SharedRoot;
  readonly warn: Warn;
  readonly #address: Address;
  readonly #content: ContentReader;
  readonly #claims = new Claims();
  readonly #stop = new AbortController();
  readonly #signal: AbortSignal;
  #renderer: Promise<RendererIdentity> | undefined;
  #dispatcher: Promise<Dispatcher> | undefined;

  constructor(scene: unknown, options: Options, { optionPrefix: dashes }: Caller) {
    this.#address = parseAddress(options?.queue, `${dashes}queue`);
    this.root = new SharedRoot(options.root, `${dashes}root`);
    if (isScene(scene)) throw new InputError("other machines cannot share a scene object: give the scene's path");
    if (options.workers !== undefined) {
      throw new InputError(`${dashes}workers is for this machine, so drop it (a queue uses every worker that it has)`);
    }
    this.warn = withoutRepeats(options.onWarning ?? printWarning);
    this.#content = new ContentReader(this.root);
    this.#signal = AbortSignal.any([this.#stop.signal, ...(options.signal ? [options.signal] : [])]);
    setMaxListeners(0, this.#signal);
  }

  /** The scene as a worker will see it, so that what would fail there fails here first. */
  confine(source: SceneSource): SceneSource {
    for (const file of source.files) this.root.nameOf(file);
    return { ...source, root: this.root.path, baseDir: this.root.pathOf(this.root.nameOf(source.baseDir)) };
  }

  /** Parameters that mean the same on any machine, in one order. */
  portable(params: Params, specs: ParamSpecs, { baseDir }: SceneSource): Params {
    const given = Object.entries(params).filter(([, value]) => value !== undefined);
    const entries = given.map(([name, value]): [string, unknown] => {
      if (specs[name]?.type === 'asset' && typeof value === 'string' && isAbsolute(value)) {
        return [name, relative(baseDir, this.root.pathOf(this.root.nameOf(value))).replaceAll(sep, '/')];
      }
      if (isDeepStrictEqual(JSON.parse(JSON.stringify(value) ?? 'null'), value) || value === 0) return [name, value];
      throw new InputError(`the parameter "${name}" is ${quote(value)}, expected plain JSON data to send to workers`);
    });
    return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  /** All of a job but its task. `files` are the paths of everything that the scene reads. */
  async describe(source: SceneSource, files: Iterable<string>, output: string): Promise<Omit<Job, 'task'>> {
    const { root } = this;
    return {
      format: JOB_FORMAT,
      engine: version,
      renderer: await (this.#renderer ??= identifyRenderer()),
      scene: root.nameOf(source.files[0]),
      baseDir: root.nameOf(source.baseDir),
      files: await this.#content.read([...files].map((path) => root.nameOf(path))),
      output: root.nameOf(output),
    };
  }

  /** Throws if the scene is no longer the one that the workers drew. */
  async checkUnchanged({ files }: Pick<Job, 'files'>): Promise<void> {
    const changed = await this.#content.changed(files);
    if (changed.length > 0) throw new KinoraError(`${changed.join(', ')} changed during the job (submit it again)`);
  }

  /** Gives the folder where a job's results gather, and keeps other submitters from removing it until `close`. */
  claim(job: Job): string {
    const folder = this.root.pathOf(folderOf(job));
    this.#claims.add(folder);
    return folder;
  }

  /** Removes a job's folder once its result is in place, unless another submitter still needs it. */
  async clear(job: Job): Promise<void> {
    await this.#claims.clear(this.root.pathOf(folderOf(job))).catch((error: Error) => {
      this.warn(`cannot remove ${folderOf(job)}: ${error.message}`);
    });
  }

  /** Rejects if Redis cannot be used. */
  connect(): Promise<Dispatcher> {
    return (this.#dispatcher ??= Dispatcher.open(this.#address, this.root, this.warn));
  }

  async run(order: Order): Promise<void> {
    return (await this.connect()).run(order, this.#signal);
  }

  /** Makes every `run` withdraw its job and reject with `reason`. */
  stop(reason: unknown): void {
    this.#stop.abort(reason);
  }

  async close(): Promise<void> {
    this.#claims.release();
    await (await this.#dispatcher?.catch(() => undefined))?.close();
  }
}
