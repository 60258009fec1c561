import type { ReportEntry } from './entry.ts';
import { escapeMarkup } from './markup.ts';

/** JUnit XML, with a test case for each entry. */
export function junitReport(entries: readonly ReportEntry[]): string {
  const count = (status: ReportEntry['status']): number => entries.filter((entry) => entry.status === status).length;
  const cases = entries.map(({ name, status, explanation }) => {
    const tag = status === 'error' ? 'error' : 'failure';
    const text = escapeMarkup(explanation);
    const body = status === 'passed' ? '' : `<${tag} message="${text}">${text}</${tag}>`;
    return `<testcase classname="kinora" name="${escapeMarkup(name)}">${body}</testcase>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites><testsuite name="kinora" tests="${entries.length}" failures="${count('failed')}" errors="${count('error')}">
${cases.join('')}</testsuite></testsuites>\n`;
}
