// The entry point of a worker process.
import { Worker as Thread } from 'node:worker_threads';
import type { Ticks } from '../../src/time/ticks.ts';
import { Camera } from '../jobs/camera.ts';
import { sequenceEncoder } from '../output/sequence-encoder.ts';
import { ScenePlayer } from '../scenes/player.ts';
import { packError, type Assignment, type Reply, type Request } from './messages.ts';
import { fillTray } from './trays.ts';

type Draw = (time: Ticks) => Promise<Uint8Array>;

/** Runs on a thread of its own, since a scene that is stuck in a loop keeps this one from seeing the parent go. */
const ORPHAN_WATCH = `
  const { workerData: parent } = require('node:worker_threads');
  setInterval(() => process.ppid === parent || process.kill(process.pid, 'SIGKILL'), 250);
`;

// A reply can only fail once the parent has gone, and then so does this process.
const send = (reply: Reply): void => void process.send!(reply, () => undefined);

async function prepare({ source, settings, size, encoding }: Assignment): Promise<Draw> {
  const player = await ScenePlayer.open(source, settings, (message) => send({ kind: 'warning', message }));
  const camera = new Camera(player, size);
  const encoder = sequenceEncoder(encoding);
  return async (time) => encoder.encode(await camera.shootNext(time));
}

let draw: Promise<Draw>;
let queue: Promise<unknown>;

async function answer(time: Ticks, tray?: number): Promise<void> {
  try {
    const bytes = await (await draw)(time);
    const isInTray = tray !== undefined && fillTray(tray, bytes);
    send(isInTray ? { kind: 'frame in tray', length: bytes.length } : { kind: 'frame', bytes });
  } catch (error) {
    send({ kind: 'failure', error: packError(error) });
  }
}

process.on('message', (request: Request) => {
  if (request.kind === 'draw') {
    queue = queue.then(() => answer(request.time, request.tray));
  } else {
    draw = prepare(request.assignment);
    // A failure to prepare becomes the answer to each draw.
    queue = draw.catch(() => undefined);
  }
});
process.on('disconnect', () => process.exit());
// Ctrl-C reaches the whole process group. What it means is the parent's to decide.
process.on('SIGINT', () => undefined);
new Thread(ORPHAN_WATCH, { eval: true, workerData: Number(process.argv[2]) }).unref();
// Deep enough to reach from a check inside the engine back to the scene's own line.
Error.stackTraceLimit = 50;
