// A plain Skia loop: node bench/peers/skia.js SCENE FRAMES OUTPUT, where OUTPUT is an .mp4 file or a folder for PNGs.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createCanvas, GlobalFonts, loadImage } from '@napi-rs/canvas';
import { STAGE } from '../scenes/plan.js';
import { openEncoder, rawFrames } from './encoder.js';
import { FONT, PHOTO, poses } from './poses.js';

/** From the top of a line of Inter to its baseline, in ems. */
const ASCENT = 0.96875;

const [scene, frames, output] = process.argv.slice(2);
const encoder = output.endsWith('.mp4') ? openEncoder(rawFrames('rgba'), output) : undefined;
GlobalFonts.registerFromPath(FONT, 'Inter');
const photo = scene === 'swarm' ? undefined : await loadImage(PHOTO);
// Two canvases take turns, so that one is drawn on while the other is written.
const canvases = [0, 1].map(() => createCanvas(STAGE.width, STAGE.height));

function draw(context, items) {
  context.reset();
  if (items[0].kind !== 'photo') {
    context.fillStyle = STAGE.background;
    context.fillRect(0, 0, STAGE.width, STAGE.height);
  }
  for (const item of items) {
    const { kind, x, y, width = 0, height = 0, angle = 0, scale = 1, opacity = 1, fill = '#fff' } = item;
    const [cos, sin] = [Math.cos((angle * Math.PI) / 180) * scale, Math.sin((angle * Math.PI) / 180) * scale];
    context.setTransform(cos, sin, -sin, cos, x + width / 2, y + height / 2);
    context.globalAlpha = opacity;
    context.fillStyle = fill;
    if (kind === 'box') context.fillRect(-width / 2, -height / 2, width, height);
    else if (kind === 'photo') context.drawImage(photo, -width / 2, -height / 2);
    else {
      context.font = `${item.fontSize}px Inter`;
      context.fontVariationSettings = `"wght" ${item.fontWeight}`;
      context.fillText(item.text, 0, item.fontSize * ASCENT);
    }
  }
}

let frame = 0;
const saving = [];
for (const items of poses(scene, Number(frames))) {
  const turn = frame % canvases.length;
  const canvas = canvases[turn];
  await saving[turn];
  draw(canvas.getContext('2d'), items);
  if (encoder) await encoder.write(canvas.data());
  else {
    const file = join(output, `${String(frame).padStart(5, '0')}.png`);
    saving[turn] = canvas.encode('png').then((bytes) => writeFile(file, bytes));
  }
  frame++;
}
await Promise.all([...saving, encoder?.finish()]);
