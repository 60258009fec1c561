// What a job costs Redis. It makes the BullMQ calls of a submitter and a worker, with no rendering between them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Queue, QueueEvents, Worker } from 'bullmq';

const [JOBS, PROGRESS_REPORTS, WAITING_JOBS, LOOKS] = [200, 4, 2000, 200];
const HOST = '127.0.0.1';

async function startRedis(folder) {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const settings = ['--bind', HOST, '--port', String(port), '--dir', folder, '--save', '', '--appendonly', 'yes'];
  const server = spawn('redis-server', settings, { stdio: ['ignore', 'pipe', 'inherit'] });
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => text.includes('Ready to accept') && resolve());
    server.on('error', reject).on('exit', () => reject(new Error('redis-server did not start')));
  });
  return { server, connection: { host: HOST, port } };
}

/** Prints Redis's own counters for `work`, divided by `count`. Commands include those inside BullMQ's scripts. */
async function meter(client, label, count, work) {
  const read = async () => new Map((await client.info()).split('\r\n').map((line) => line.split(':')));
  const before = await read();
  await work();
  const after = await read();
  const each = (name) => (after.get(name) - before.get(name)) / count;
  const cpu = (each('used_cpu_user') + each('used_cpu_sys')) * 1000;
  const [received, sent] = [each('total_net_input_bytes'), each('total_net_output_bytes')].map(Math.round);
  const commands = each('total_commands_processed').toFixed(0);
  console.log(`${label}: ${commands} commands, ${received} bytes in, ${sent} out, ${cpu.toFixed(2)} ms of Redis CPU`);
}

/** `data` is what each job carries. Redis keeps its files in `folder`. */
export async function measureRedis(folder, data) {
  const { server, connection } = await startRedis(folder);
  const queue = new Queue('bench', { connection });
  const events = new QueueEvents('bench', { connection });
  const report = async (job) => {
    for (let done = 1; done <= PROGRESS_REPORTS; done++) await job.updateProgress(done);
  };
  const worker = new Worker('bench', report, { connection });
  const idOf = (number) => `job-${number}`.padEnd(43, 'x');
  const ended = new Map();
  events.on('completed', ({ jobId }) => ended.get(jobId)?.());
  async function run(jobId) {
    const completed = new Promise((resolve) => ended.set(jobId, resolve));
    await queue.getJobState(jobId);
    await queue.add('range', data, { jobId, attempts: 3 });
    await completed;
    await queue.getJobState(jobId);
    await queue.getJobLogs(jobId);
    await queue.remove(jobId);
  }
  try {
    const client = await queue.client;
    await events.waitUntilReady();
    await run(idOf('first'));
    await meter(client, `a job of ${JSON.stringify(data).length} bytes`, JOBS, async () => {
      for (let number = 0; number < JOBS; number++) await run(idOf(number));
    });
    await worker.close();
    const waiting = Array.from({ length: WAITING_JOBS }, (_, n) => ({ name: 'range', data, opts: { jobId: idOf(n) } }));
    await queue.addBulk(waiting);
    await meter(client, `a look at one of ${WAITING_JOBS} waiting jobs`, LOOKS, async () => {
      for (let look = 0; look < LOOKS; look++) await queue.getJobState(idOf((look * WAITING_JOBS) / LOOKS));
    });
  } finally {
    await Promise.all([worker.close(), events.close(), queue.close()]);
    server.kill();
    await once(server, 'exit');
  }
}
