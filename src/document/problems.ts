import { InputError } from '../errors/errors.ts';
import { didYouMean, oneOf, quote } from '../errors/phrases.ts';
import type { Node, Origin } from './node.ts';

const MAX_SHOWN = 50;
/** Past this many problems few will be shown, and searching thousands of ids for each would take minutes. */
const MAX_WITH_SUGGESTIONS = 200;
/** Past this many, problems are only counted, so that a file of nothing else cannot fill the heap. */
const MAX_KEPT = 10_000;
const MAX_LISTED_NAMES = 12;

/** Collects what is wrong with one file, so that the user hears all of it at once and in the file's order. */
export class Problems {
  readonly #fileName: string;
  readonly #text: string;
  readonly #found = new Map<string, { offset: number; message: string }>();
  /** Values that need no further word: one fault often trips several readers. */
  readonly #settled = new Set<Origin>();
  #dropped = 0;
  #lineStarts: number[] | undefined;

  constructor(fileName: string, text: string) {
    this.#fileName = fileName;
    this.#text = text;
  }

  /** Whether nothing is wrong so far. */
  get isEmpty(): boolean {
    return this.#found.size === 0;
  }

  /** `file:line:column`. */
  locate(offset: number): string {
    const starts = (this.#lineStarts ??= [0, ...Array.from(this.#text.matchAll(/\r\n?|\n/g), endOf)]);
    const line = starts.findLastIndex((start) => start <= offset);
    return `${this.#fileName}:${line + 1}:${offset - starts[line] + 1}`;
  }

  /** Gives a value's `file:line:column` when asked, for an error that only shows as the scene plays. */
  locator({ origin: { offset } }: Node): () => string {
    return () => this.locate(offset);
  }

  /** `file:line:column: path`, which starts every message about a value. */
  place({ origin }: Node): string {
    return `${this.locate(origin.offset)}: ${origin.path || 'the scene'}`;
  }

  /** Records a message that is complete but for its position. */
  at(offset: number, message: string): void {
    if (this.#found.size === MAX_KEPT) this.#dropped++;
    else this.#found.set(`${offset} ${message}`, { offset, message });
  }

  /** Records `path predicate`. Like the methods below it returns `undefined`, so a reader can return its result. */
  report({ origin }: Node, predicate: string): undefined {
    if (!this.#settled.has(origin)) this.at(origin.offset, `${origin.path || 'the scene'} ${predicate}`);
  }

  /** Records `path is X, expected Y`. */
  expected(node: Node, expected: string): undefined {
    if (this.#holdsExcused(node)) return;
    const source = node.param === undefined ? '' : ` (from the parameter "${node.param}")`;
    this.report(node, `is ${quote(node.value)}${source}, expected ${expected}`);
    if (node.children.length === 0) this.excuse(node);
  }

  /** Records that a value is none of the `known` names, and suggests the nearest. */
  expectedName(node: Node, known: Iterable<string>, what: string): undefined {
    this.expected(node, this.#choices(node.string ?? '', known, what));
  }

  /** Records that an object has a member that it should not. */
  unknownKey(member: Node, key: string, known: Iterable<string>, what: string): undefined {
    const { offset, path } = member.origin;
    this.at(offset, `${path} is unknown, expected ${this.#choices(key, known, what)}`);
  }

  /** Records that an object lacks a member. */
  missing(node: Node, key: string, expected: string): undefined {
    this.report(node, `has no "${key}", expected ${expected}`);
  }

  /** Says no more about a value, because it was reported already or cannot be judged yet. */
  excuse(node: Node): void {
    this.#settled.add(node.origin);
  }

  /** Runs engine code that checks its own input and starts its InputErrors with the `place` that it is given. */
  attempt<T>(node: Node, action: (place: string) => T): T | undefined {
    const { offset, path } = node.origin;
    try {
      return action(path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = error.message.startsWith(path) ? error.message : `${path}: ${error.message}`;
      if (!this.#settled.has(node.origin)) this.at(offset, message);
      return undefined;
    }
  }

  /** Throws one InputError with a line for each problem, if there are any. */
  throwIfAny(): void {
    if (this.isEmpty) return;
    const found = [...this.#found.values()].sort((a, b) => a.offset - b.offset);
    const lines = found.slice(0, MAX_SHOWN).map(({ offset, message }) => `${this.locate(offset)}: ${message}`);
    const more = found.length + this.#dropped - MAX_SHOWN;
    if (more > 0) lines.push(`${this.#fileName}: and ${more} more problems`);
    throw new InputError(lines.join('\n'));
  }

  #choices(typed: string, names: Iterable<string>, what: string): string {
    if (this.#found.size > MAX_WITH_SUGGESTIONS) return what;
    const known = [...names];
    const suggestion = typed === '' ? '' : didYouMean(typed, known);
    if (suggestion || known.length === 0 || known.length > MAX_LISTED_NAMES) return what + suggestion;
    return `${what}: ${oneOf(known.map(quote))}`;
  }

  #holdsExcused(node: Node): boolean {
    return this.#settled.has(node.origin) || node.children.some((child) => this.#holdsExcused(child));
  }
}

const endOf = (match: RegExpExecArray): number => match.index + match[0].length;
