import { InputError } from '../../src/errors/errors.ts';
import { didYouMean, quote } from '../../src/errors/phrases.ts';
import { paramsFromText, typeOfParam, type ParamSpec, type ParamSpecs } from '../../src/scene/params.ts';
import { readValue } from '../../src/values/value-type.ts';
import { Numerals } from './numerals.ts';
import { columnKey, type Cell, type Row, type Table } from './table.ts';

type Params = Record<string, unknown>;

const isNumeric = (spec?: ParamSpec): boolean => spec?.type === 'number' || spec?.type === 'integer';

/** Turns the cells of a table into the parameters of a scene. */
export class RowParams {
  readonly #specs: ParamSpecs;
  readonly #shared: Params;
  readonly #numerals: Numerals;
  /** The parameter that each column sets, if it sets one. */
  readonly #names = new Map<string, string | undefined>();

  /** `shared` has the values for rows that give none. */
  constructor(table: Table, specs: ParamSpecs, shared: Params) {
    this.#specs = specs;
    this.#shared = shared;
    const cells = table.rows.flatMap((row) => row.cells);
    for (const column of new Set(cells.map((cell) => cell.column))) {
      const alike = Object.keys(specs).find((name) => columnKey(name) === columnKey(column));
      this.#names.set(column, Object.hasOwn(specs, column) ? column : alike);
    }
    const numbers = cells.filter((cell) => this.#isNumeral(cell)).map(({ text }) => text);
    this.#numerals = new Numerals(numbers, table.decimalMark);
    for (const name of Object.keys(specs)) {
      if (this.#hasFallback(name) || [...this.#names.values()].includes(name)) continue;
      const hint = didYouMean(name, this.#names.keys());
      throw new InputError(
        `${table.name}: there is no column for the parameter "${name}", which has no default${hint}`,
      );
    }
  }

  /** The columns that set no parameter. */
  get otherColumns(): string[] {
    return [...this.#names].filter(([, name]) => name === undefined).map(([column]) => column);
  }

  /** A cell's text, the same in any locale's spelling of a number. */
  textOf(cell: Cell): string {
    return this.#isNumeral(cell) ? this.#numerals.normalise(cell.text) : cell.text;
  }

  /** A row's parameters. `report` hears of everything that is wrong with them. */
  read(row: Row, report: (problem: string) => void): Params {
    const params = { ...this.#shared };
    const columns = new Map<string, string>();
    const faulty = new Set<string>();
    for (const cell of row.cells) {
      const name = this.#names.get(cell.column);
      if (name === undefined) continue;
      try {
        if (columns.has(name))
          throw new InputError(`column ${quote(columns.get(name))} sets "${name}" too (remove one)`);
        columns.set(name, cell.column);
        params[name] = this.#valueOf(cell, name) ?? params[name];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faulty.add(name);
        report(`column ${quote(cell.column)}: ${error.message}`);
      }
    }
    for (const name of Object.keys(this.#specs)) {
      if (params[name] !== undefined || this.#hasFallback(name) || faulty.has(name)) continue;
      report(`column ${quote(columns.get(name) ?? name)}: found no value, and the parameter has no default`);
    }
    return params;
  }

  #valueOf(cell: Cell, name: string): unknown {
    const spec = this.#specs[name];
    if (cell.value === null || (cell.text === '' && spec.type !== 'string')) return undefined;
    const keepsType = spec.type === 'json' ? cell.value !== undefined : typeof cell.value === 'object';
    let value = keepsType ? cell.value : paramsFromText(this.#specs, { [name]: this.textOf(cell) })[name];
    if (spec.type === 'choice' && !spec.choices.includes(cell.text)) {
      value = spec.choices.find((choice) => choice.toLowerCase() === cell.text.toLowerCase()) ?? value;
    }
    readValue(typeOfParam(spec), value, 'the value');
    return value;
  }

  #hasFallback(name: string): boolean {
    return this.#specs[name].default !== undefined || this.#shared[name] !== undefined;
  }

  #isNumeral({ column, value }: Cell): boolean {
    const name = this.#names.get(column);
    return name !== undefined && isNumeric(this.#specs[name]) && typeof value !== 'number';
  }
}
