import { readFile } from 'node:fs/promises';
import { NeverEnds } from '../../src/scene/find-end.ts';
import { TrackRecorder } from '../../src/scene/track-recorder.ts';
import { toMs, toTicks } from '../../src/time/ticks.ts';
import type { Assets } from '../assets/assets.ts';
import { mixToScratch } from '../audio/mix.ts';
import { pictureSize, Take } from '../jobs/take.ts';
import { encodePng } from '../output/png.ts';
import { shortPath } from '../scenes/place.ts';
import { readScene, type SceneSource } from '../scenes/source.ts';
import type { Answer, Question, Setup } from './messages.ts';
import { pickActor } from './pick.ts';
import type { Description, Survey } from './protocol.ts';

const ENDLESS_SPAN_MS = 10_000;

/** Answers questions about one version of a scene's files, one at a time. */
class Stagehand {
  readonly #setup: Setup;
  readonly #modules = new Set<string>();
  #source: SceneSource | undefined;
  #assets: Assets | undefined;
  readonly #rasteriser = import('../raster/rasteriser.ts').then(({ Rasteriser }) => Rasteriser.create());
  #open: { key: string; take: Take; description: Description } | undefined;

  constructor(setup: Setup) {
    this.#setup = setup;
    // A process may be started ahead of the save that it is for, so it warms up at once. Failures surface on use.
    void Promise.allSettled([this.#rasteriser, import('../scenes/compile.ts')]);
  }

  get files(): string[] {
    return [...this.#modules, ...(this.#assets?.files ?? [])];
  }

  async answer(question: Question): Promise<Uint8Array> {
    const key = JSON.stringify(question.params);
    if (this.#open?.key !== key) this.#open = { key, ...(await this.#load(question.params)) };
    const { take, description } = this.#open;
    if (question.kind === 'frame') {
      const lists = await take.player.expose(take.rate.timeOf(question.frame));
      const size = pictureSize(description, { width: question.width });
      return encodePng(await (await this.#rasteriser).draw(lists, take.player.assets, size));
    }
    if (question.kind === 'pick') {
      const { frame, where } = question;
      const picked = await take.player.read(take.rate.timeOf(frame), (stage) => pickActor(stage, where));
      return Buffer.from(JSON.stringify(picked));
    }
    if (question.kind === 'scene') return Buffer.from(JSON.stringify(description));
    const to = take.rate.timeOf(description.frames);
    if (question.kind === 'tracks') return Buffer.from(JSON.stringify(await survey(take, description)));
    const sounds = await take.player.survey(to);
    if (sounds.length === 0) return new Uint8Array();
    const mix = await mixToScratch({ sounds, clips: take.player.assets.clips, from: 0, to });
    return readFile(mix.path).finally(() => mix.remove());
  }

  async #load(params: Question['params']): Promise<{ take: Take; description: Description }> {
    const { file, options, paramTexts } = this.#setup;
    this.#open = undefined;
    this.#assets?.close();
    this.#source ??= await readScene(file, undefined, this.#modules);
    // Scene code may never return, so the server learns what to watch first.
    await tell({ files: this.files });
    const warnings: string[] = [];
    const take = await Take.open(
      this.#source,
      { ...options, onWarning: (message) => warnings.push(message) },
      {
        optionPrefix: '--',
        paramTexts: { ...paramTexts, ...params },
        paramFolder: process.cwd(),
        onAssets: (assets) => (this.#assets = assets),
      },
    );
    const end = await take.duration().catch((error: unknown) => {
      if (error instanceof NeverEnds) return undefined;
      throw error;
    });
    const span = end ?? toTicks(ENDLESS_SPAN_MS);
    const { rate, size, player } = take;
    const description: Description = {
      file: shortPath(file),
      ...size,
      fps: rate.numerator / rate.denominator,
      frames: Math.max(1, rate.frameFrom(span)),
      duration: toMs(span),
      endless: end === undefined,
      params: player.scene.params,
      paramTexts,
      warnings,
    };
    return { take, description };
  }
}

/** A scene that fails part of the way through still has tracks and frames up to there. */
async function survey({ player, rate }: Take, { frames, warnings }: Description): Promise<Survey> {
  const recorder = new TrackRecorder();
  const end = rate.timeOf(frames);
  const failures: string[] = [];
  const sounds = await player.survey(end, recorder).catch((error: unknown) => void failures.push(messageOf(error)));
  return { ...recorder.finish(end), hasSound: !!sounds?.length, warnings: [...new Set([...warnings, ...failures])] };
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const tell = (answer: Answer): Promise<unknown> => new Promise((sent) => process.send!(answer, sent));

const stagehand = new Stagehand(JSON.parse(process.argv[2]!) as Setup);

async function respond(question: Question): Promise<void> {
  const answer = await stagehand.answer(question).then(
    (body) => ({ body }),
    (error: unknown) => ({ error: messageOf(error) }),
  );
  await tell({ files: stagehand.files });
  await tell(answer);
}

process.on('message', (question: Question) => void respond(question));
process.on('disconnect', () => process.exit());
