import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Pool } from './pool/pool.ts';
import type { Results } from './results.ts';

const BUCKETS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

type Naming = { name: string; help: string; labelNames: string[]; registers: Registry[] };

/** One request that has ended. Every label has few values, whatever clients send. */
export interface Observation {
  readonly route: string;
  readonly status: number;
  readonly seconds: number;
  readonly cache?: string;
  readonly limit?: string;
}

/** One server's metrics, in a registry of their own so that they never meet those of the app around it. */
export function createMetrics(
  pool: Pool,
  results: Results,
): { registry: Registry; observe(request: Observation): void } {
  const registry = new Registry();
  const named = (name: string, help: string, ...labelNames: string[]): Naming => ({
    name: `kinora_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const requests = new Counter(named('requests_total', 'Requests that have ended.', 'route', 'status'));
  const lookups = new Counter(named('cache_lookups_total', 'Pictures asked for, by where they came from.', 'result'));
  const refusals = new Counter(named('limit_refusals_total', 'Requests that passed a limit.', 'limit'));
  const durations = new Histogram({
    ...named('request_duration_seconds', 'From a request to the end of its answer.', 'route'),
    buckets: BUCKETS,
  });

  function gauge(name: string, help: string, read: () => number): void {
    const metric: Gauge = new Gauge({ ...named(name, help), collect: () => metric.set(read()) });
  }
  function tally(name: string, help: string, label: string, read: () => Record<string, number>): void {
    const metric: Counter = new Counter({
      ...named(name, help, label),
      collect() {
        metric.reset();
        for (const [value, count] of Object.entries(read())) metric.inc({ [label]: value }, count);
      },
    });
  }
  gauge('workers', 'Warm workers.', () => pool.stats().workers);
  gauge('workers_busy', 'Workers that have a job.', () => pool.stats().busy);
  gauge('queue_length', 'Jobs that wait for a worker.', () => pool.stats().queued);
  gauge('cache_bytes', 'What the cached results take.', () => results.size);
  gauge('workers_resident_bytes', "The workers' memory in all.", () => pool.stats().rss);
  gauge('server_resident_bytes', "The HTTP process's memory.", () => process.memoryUsage.rss());
  tally('workers_replaced_total', 'Workers that were replaced.', 'reason', () => pool.stats().replaced);
  tally('jobs_total', 'Jobs that the workers were given.', 'outcome', () => {
    const { completed, failed } = pool.stats();
    return { completed, failed };
  });

  return {
    registry,
    observe({ route, status, seconds, cache, limit }) {
      requests.inc({ route, status });
      durations.observe({ route }, seconds);
      if (cache) lookups.inc({ result: cache });
      if (limit) refusals.inc({ limit });
    },
  };
}
