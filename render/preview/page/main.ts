import type { Description, Picked, Survey } from '../protocol.ts';
import { connectControls } from './controls.ts';
import { byId, element } from './dom.ts';
import { showActor } from './inspector.ts';
import { latest } from './latest.ts';
import { ParamForm } from './param-form.ts';
import { address, type Overrides, request, SceneError, watch } from './server.ts';
import { TrackView } from './track-view.ts';
import { Transport } from './transport.ts';

const GONE = 'The server has gone. Run kinora preview again.';
const canvas = byId<HTMLCanvasElement>('frame');
/** The last scene that loaded, and the parameters that it loaded with. */
let loaded: { scene: Description; overrides: Overrides } | undefined;
let broken = false;
let selected: string | undefined;

const paint = latest(async () => {
  if (!loaded || broken) return;
  const { frame } = transport;
  const { overrides } = loaded;
  const bitmap = await createImageBitmap(await (await request(address('frame', overrides, { frame }))).blob());
  const key = selected;
  const actor = key === undefined ? null : await inspect(overrides, { frame, key });
  if (broken) return bitmap.close();
  canvas.width = bitmap.width;
  canvas.height = bitmap.height;
  canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(bitmap);
  canvas.dataset.frame = String(frame);
  if (key === selected) showActor(actor, key && 'The actor is not on the stage at this frame.');
  byId('error').hidden = true;
}, showError);

/** Playing the whole scene can be slow, so it is asked for after the picture. */
const survey = latest(async () => {
  const asked = loaded;
  if (!asked) return;
  const { scene, overrides } = asked;
  const found = (await (await request(address('tracks', overrides))).json()) as Survey;
  if (asked !== loaded) return;
  tracks.load(found, (scene.frames * 1000) / scene.fps);
  const omitted = found.omitted > 0 ? [`The track view leaves out the last ${found.omitted} transitions.`] : [];
  showWarnings([...found.warnings, ...omitted]);
  if (found.hasSound) transport.sound.src = address('sound', overrides, { at: Date.now() });
}, showError);

const reload = latest(
  async () => {
    const overrides = new Map(form.overrides);
    const scene = (await (await request(address('scene', overrides))).json()) as Description;
    loaded = { scene, overrides };
    broken = false;
    showScene(scene);
    transport.load(scene.fps, scene.frames);
    survey();
  },
  (error) => {
    broken = true;
    showError(error);
  },
);

const form = new ParamForm(reload);
const tracks = new TrackView((time) =>
  transport.step(Math.round((time * (loaded?.scene.fps ?? 0)) / 1000) - transport.frame),
);
const transport = new Transport(() => {
  if (!loaded) return;
  const { frame, speed } = transport;
  const { fps, frames } = loaded.scene;
  byId('play').textContent = speed ? 'Pause' : 'Play';
  byId('time').textContent =
    `${(frame / fps).toFixed(3)} / ${(frames / fps).toFixed(3)} s · frame ${frame}${speed && speed !== 1 ? ` · ${speed}×` : ''}`;
  byId<HTMLInputElement>('scrub').valueAsNumber = frame;
  tracks.draw((frame * 1000) / fps);
  paint();
});

function showScene(scene: Description): void {
  const { file, width, height, fps, frames, warnings } = scene;
  document.title = byId('name').textContent = file;
  byId('facts').textContent =
    `${width} × ${height} · ${Number(fps.toFixed(3))} fps${scene.endless ? ' · endless' : ''}`;
  byId('status').textContent = '';
  byId('picture').style.cssText = `--aspect: ${width / height}; --width: ${width}px`;
  byId('overlay').setAttribute('viewBox', `0 0 ${width} ${height}`);
  byId<HTMLInputElement>('scrub').max = String(frames - 1);
  showWarnings(warnings);
  form.load(scene);
}

function showWarnings(warnings: readonly string[]): void {
  byId('warnings').hidden = warnings.length === 0;
  byId('warning-list').replaceChildren(...warnings.map((warning) => element('li', warning)));
}

function showError(error: unknown): void {
  // fetch rejects with a TypeError when nothing answers.
  byId('status').textContent = error instanceof SceneError ? '' : error instanceof TypeError ? GONE : String(error);
  if (!(error instanceof SceneError)) return;
  byId('error').textContent = error.message;
  byId('error').hidden = false;
}

async function inspect(overrides: Overrides, query: Record<string, string | number>): Promise<Picked | null> {
  return (await (await request(address('pick', overrides, query))).json()) as Picked | null;
}

function select(actor: Picked | null): void {
  selected = actor?.key;
  showActor(actor);
}

canvas.onclick = ({ offsetX, offsetY }) => {
  if (!loaded) return;
  const scale = loaded.scene.width / canvas.clientWidth;
  const query = { frame: canvas.dataset.frame ?? 0, x: offsetX * scale, y: offsetY * scale };
  inspect(loaded.overrides, query).then(select, showError);
};
connectControls(transport, () => select(null));
select(null);
watch(reload, () => {
  transport.play(0);
  broken = true;
  byId('status').textContent = GONE;
});
