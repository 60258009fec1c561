/** What the reports show of one checked frame. */
export interface ReportEntry {
  readonly name: string;
  /** `error` means that the scene threw, so there was nothing to compare. */
  readonly status: 'passed' | 'failed' | 'error';
  readonly explanation: string;
  /** PNG files, each absent when there is no such image. */
  readonly images?: Partial<Record<'expected' | 'actual' | 'diff', Uint8Array>>;
  /** The command that accepts the change, as unquoted words. */
  readonly accept?: readonly string[];
}
