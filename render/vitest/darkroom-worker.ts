// The entry point of the process that draws for a test in a worker thread.
import { Assets } from '../assets/assets.ts';
import { packError } from '../workers/messages.ts';
import { develop, type Film, type Prints, type Reply } from './darkroom.ts';

const send = (reply: Reply): void => void process.send!(reply, () => undefined);

async function draw(film: Film): Promise<Prints> {
  const assets = await Assets.open({ baseDir: film.baseDir, warn: (warning) => send({ warning }) });
  try {
    for (const [request, fonts] of film.texts) assets.layoutText(request, fonts);
    return await develop(film, assets);
  } finally {
    assets.close();
  }
}

process.on('disconnect', () => process.exit());
process.on('message', (film: Film) => {
  draw(film).then(
    (prints) => send({ prints }),
    (error: unknown) => send({ error: packError(error) }),
  );
});
