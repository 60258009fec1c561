export type { ReportEntry } from './entry.ts';
export { htmlReport } from './html.ts';
export { junitReport } from './junit.ts';
