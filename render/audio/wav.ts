import { SAMPLE_RATE } from '../clips/sound-filters.ts';
import { BYTES_PER_SAMPLE, CHANNELS } from './samples.ts';

const IEEE_FLOAT = 3;
/** What readers take for "until the file ends", which is all that can be said of more than 4 GB. */
const UNKNOWN_SIZE = 0xffffffff;

/** The start of a WAV file that holds this many samples of a mix. */
export function wavHeader(samples: number): Buffer {
  const bytes = samples * BYTES_PER_SAMPLE;
  const header = Buffer.alloc(44);
  header.write('RIFF', 0);
  header.writeUInt32LE(Math.min(UNKNOWN_SIZE, 36 + bytes), 4);
  header.write('WAVEfmt ', 8);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(IEEE_FLOAT, 20);
  header.writeUInt16LE(CHANNELS, 22);
  header.writeUInt32LE(SAMPLE_RATE, 24);
  header.writeUInt32LE(SAMPLE_RATE * BYTES_PER_SAMPLE, 28);
  header.writeUInt16LE(BYTES_PER_SAMPLE, 32);
  header.writeUInt16LE((8 * BYTES_PER_SAMPLE) / CHANNELS, 34);
  header.write('data', 36);
  header.writeUInt32LE(Math.min(UNKNOWN_SIZE, bytes), 40);
  return header;
}
