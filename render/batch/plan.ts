import { resolve } from 'node:path';
import { InputError, KinoraError } from '../../src/errors/errors.ts';
import { didYouMean, oneOf, quote } from '../../src/errors/phrases.ts';
import type { ParamSpecs } from '../../src/scene/params.ts';
import type { Warn } from '../jobs/warnings.ts';
import { fileKey, type OutputTemplate } from './output-template.ts';
import { RowParams } from './row-params.ts';
import { columnKey, type Table } from './table.ts';

/** A row that has passed every check. */
export interface PlannedRow {
  readonly row: number;
  readonly place: string;
  readonly output: string;
  readonly params: Readonly<Record<string, unknown>>;
}

interface PlanOptions {
  readonly template: OutputTemplate;
  readonly specs: ParamSpecs;
  /** The parameters of rows that give none. */
  readonly shared: Record<string, unknown>;
  /** The files that no output may replace, beside the assets that rows name. */
  readonly inputs: readonly string[];
  readonly baseDir: string;
  /** Throws unless a row's output could be written. */
  readonly checkOutput: (output: string) => void;
  readonly warn: Warn;
}

const MAX_PROBLEMS_SHOWN = 20;

/** Gives each row its parameters and its output, or throws one error that lists what is wrong with them all. */
export function planRows(table: Table, options: PlanOptions): PlannedRow[] {
  const { template, specs, shared, checkOutput } = options;
  if (table.rows.length === 0) throw new InputError(`${table.name}: there are no rows, expected at least one`);
  const shapes = table.rows.flatMap(({ place, fault }) => (fault ? [`${place}: ${fault}`] : []));
  if (shapes.length === table.rows.length) throw listOf(shapes);
  const reader = new RowParams(table, specs, shared);
  const columns = checkColumns(table, reader.otherColumns, options);
  const problems: string[] = [];
  const owners = new Map<string, PlannedRow>();

  for (const [index, row] of table.rows.entries()) {
    const { place, cells, fault } = row;
    const report = (problem: string): void => void problems.push(`${place}: ${problem}`);
    const params = fault ? report(fault) : reader.read(row, report);
    if (!params) continue;
    try {
      const output = template.fill((name) => {
        if (!columns.has(columnKey(name))) return String(index + 1);
        const alike = cells.filter(({ column }) => columnKey(column) === columnKey(name));
        if (alike.length > 1) throw new InputError(`${alike.length} columns are called ${quote(name)}, expected one`);
        return alike.length > 0 ? reader.textOf(alike[0]) : '';
      });
      checkOutput(output);
      const owner = owners.get(fileKey(output));
      if (owner) report(collision(output, owner));
      else owners.set(fileKey(output), { row: index + 1, place, output, params });
    } catch (error) {
      if (!(error instanceof KinoraError)) throw error;
      report(error.message);
    }
  }

  const rows = [...owners.values()];
  for (const input of new Set([...options.inputs, ...assetsOf(rows, options)].map(fileKey))) {
    const owner = owners.get(input);
    if (owner)
      problems.push(`${owner.place}: ${owner.output} is a file that the batch reads (write to another folder)`);
  }
  if (problems.length > 0) throw listOf(problems);
  return rows;
}

/** Returns the keys of all the columns. */
function checkColumns(table: Table, others: readonly string[], { template, specs, warn }: PlanOptions): Set<string> {
  const names = new Set(table.rows.flatMap(({ cells }) => cells.map(({ column }) => column)));
  const keys = new Set([...names].map(columnKey));
  for (const name of template.placeholders) {
    if (keys.has(columnKey(name)) || name === 'row') continue;
    const hint = didYouMean(name, names) || `, expected ${oneOf([...names, 'row'].map((other) => `{${other}}`))}`;
    throw new InputError(`${table.name}: there is no column for the output's {${name}}${hint}`);
  }
  const named = template.placeholders.map(columnKey);
  for (const column of others.filter((other) => !named.includes(columnKey(other)))) {
    const hint = didYouMean(column, Object.keys(specs));
    warn(`${table.name}: column ${quote(column)} is not a parameter of the scene, so it is ignored${hint}`);
  }
  return keys;
}

function collision(output: string, owner: PlannedRow): string {
  const same = output === owner.output ? output : `${owner.output}, which on some disks is the same file as ${output}`;
  return `row ${owner.row} also writes ${same} (make the cells differ, or add {row} to the output)`;
}

function assetsOf(rows: readonly PlannedRow[], { specs, baseDir }: PlanOptions): string[] {
  const assets = Object.entries(specs).filter(([, { type }]) => type === 'asset');
  return rows.flatMap(({ params }) =>
    assets.map(([name, spec]) => resolve(baseDir, String(params[name] ?? spec.default))),
  );
}

function listOf(problems: readonly string[]): InputError {
  if (problems.length === 1) return new InputError(problems[0]);
  const more = problems.length - MAX_PROBLEMS_SHOWN;
  const lines = [...problems.slice(0, MAX_PROBLEMS_SHOWN), ...(more > 0 ? [`and ${more} more`] : [])];
  return new InputError([`the data has ${problems.length} problems, so nothing was rendered:`, ...lines].join('\n  '));
}
