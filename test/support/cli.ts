import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const KINORA = fileURLToPath(new URL('../../bin/kinora.js', import.meta.url));

interface CliOptions {
  cwd?: string;
  /** Added to this process's environment. */
  env?: Record<string, string>;
  /** The script to run. Default: this checkout's. */
  program?: string;
}

interface CliResult {
  status: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

/** Starts the command line, for a test that acts while it runs. `output` grows as it prints. */
export function startKinora(args: string[], { cwd, env, program = KINORA }: CliOptions = {}) {
  const child = spawn(process.execPath, [program, ...args], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const result = new Promise<CliResult>((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => resolve({ status, signal, ...output }));
  });
  return { child, output, result };
}

/** Runs the command line to its end. */
export const kinora = (args: string[], options?: CliOptions) => startKinora(args, options).result;
