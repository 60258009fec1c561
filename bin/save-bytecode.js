// Runs the command line on its own arguments, and keeps the bytecode of all that it called. See cli-script.js.
import { renameSync, writeFileSync } from 'node:fs';
import { BYTECODE, loadCli } from './cli-script.js';

const cli = loadCli();
if (!cli.isCached) {
  process.on('exit', () => {
    writeFileSync(`${BYTECODE}.${process.pid}`, cli.save());
    renameSync(`${BYTECODE}.${process.pid}`, BYTECODE);
  });
  await cli.run();
}
