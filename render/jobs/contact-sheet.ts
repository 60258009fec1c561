import { Text } from '../../src/actors/text.ts';
import { InputError } from '../../src/errors/errors.ts';
import { defineScene } from '../../src/scene/scene.ts';
import { toMs, type Ticks } from '../../src/time/ticks.ts';
import type { Point, Size } from '../../src/values/geometry.ts';
import type { Frame } from '../frame.ts';
import { MAX_SIDE } from './check-options.ts';
import { PROGRAM } from './caller.ts';
import type { SceneOptions, SheetOptions } from './options.ts';
import { pictureSize, Take } from './take.ts';
import { visitInOrder } from './times.ts';

const DEFAULT_COUNT = 12;
/** In pixels. Pictures shrink to this on their longer side, unless a size is asked for. */
const THUMBNAIL = 480;
const GAP = 12;
const LABEL_HEIGHT = 24;
const CHECKER_SIDE = 8;
const CHECKER_GREYS = [0x66, 0x88];

interface Grid extends Size {
  readonly places: readonly Point[];
}

/** One opaque picture of several instants, in rows, in the order given. `afterEach` may throw to stop the work. */
export async function drawContactSheet(
  take: Take,
  options: SheetOptions & Pick<SceneOptions, 'width' | 'scale'>,
  afterEach?: () => void,
): Promise<Frame> {
  const { at, count = DEFAULT_COUNT, labels = true } = options;
  const instants = at === undefined ? spread(await take.duration(), count) : await take.resolveAll([at].flat());
  const { scene } = take.player;
  const scale = options.scale ?? Math.min(1, THUMBNAIL / Math.max(scene.width, scene.height));
  const tile = pictureSize(scene, { width: options.width, scale });
  const grid = arrange(instants.length, tile, labels ? LABEL_HEIGHT : 0, options.columns);
  const captions = labels ? instants.map((time) => `${Number((toMs(time) / 1000).toFixed(3))}s`) : [];
  const sheet = await drawBackdrop(take, grid, tile, captions);
  const camera = take.camera(tile);
  try {
    await visitInOrder(instants, async (time) => {
      const picture = await camera.shoot(time);
      for (const [index, place] of grid.places.entries()) if (instants[index] === time) paste(picture, sheet, place);
      afterEach?.();
    });
    return sheet;
  } finally {
    camera.close();
  }
}

/** From the first pose to the last. A single instant is the middle. */
const spread = (duration: Ticks, count: number): Ticks[] =>
  Array.from({ length: count }, (_, index) => Math.round(duration * (count === 1 ? 0.5 : index / (count - 1))));

function arrange(count: number, tile: Size, labelHeight: number, wanted = Math.ceil(Math.sqrt(count))): Grid {
  const columns = Math.min(wanted, count);
  const [across, down] = [tile.width + GAP, tile.height + labelHeight + GAP];
  const [width, height] = [GAP + columns * across, GAP + Math.ceil(count / columns) * down];
  if (Math.max(width, height) > MAX_SIDE) {
    const fix = 'use fewer instants, smaller pictures or other columns';
    throw new InputError(`the sheet would be ${width}x${height}, expected at most ${MAX_SIDE} pixels a side (${fix})`);
  }
  const places = Array.from({ length: count }, (_, index) => ({
    x: GAP + (index % columns) * across,
    y: GAP + Math.floor(index / columns) * down,
  }));
  return { width, height, places };
}

/** The paper and its labels are a scene of their own. */
async function drawBackdrop({ rasteriser }: Take, grid: Grid, tile: Size, captions: string[]): Promise<Frame> {
  const backdrop = defineScene({
    width: grid.width,
    height: grid.height,
    background: '#26282d',
    play({ stage }) {
      for (const [index, text] of captions.entries()) {
        const { x, y } = grid.places[index];
        stage.add(new Text({ text, x, y: y + tile.height + 5, fontSize: 14, color: '#d9dce1' }));
      }
    },
  });
  const camera = (await Take.open(backdrop, {}, { ...PROGRAM, rasteriser })).camera();
  return camera.shoot(0).finally(() => camera.close());
}

/** What is transparent in the picture shows a chequerboard. */
function paste({ width, height, data }: Frame, sheet: Frame, place: Point): void {
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0, to = ((place.y + y) * sheet.width + place.x) * 4; x < width; x++, from += 4, to += 4) {
      const alpha = data[from + 3] / 255;
      const behind = CHECKER_GREYS[((x / CHECKER_SIDE) ^ (y / CHECKER_SIDE)) & 1] * (1 - alpha);
      for (let channel = 0; channel < 3; channel++)
        sheet.data[to + channel] = data[from + channel] * alpha + behind + 0.5;
    }
  }
}
