import { InputError } from '../../src/errors/errors.ts';

const PLACEHOLDER = /%%|%(\d{0,2})d/g;

/** A path in which `%d` or `%05d` stands for the frame's number, and `%%` for a percent sign. */
export class FramePattern {
  /** Whether each frame gets a file of its own. */
  readonly isNumbered: boolean;
  readonly #text: string;

  constructor(text: string) {
    const numbers = [...text.matchAll(PLACEHOLDER)].filter(([match]) => match !== '%%').length;
    if (numbers > 1) {
      throw new InputError(`output ${text} has ${numbers} frame numbers, expected one (write %% for a percent sign)`);
    }
    this.isNumbered = numbers === 1;
    this.#text = text;
  }

  /** The file of frame `index`. */
  pathOf(index: number): string {
    return this.#text.replace(PLACEHOLDER, (match, digits: string) =>
      match === '%%' ? '%' : String(index).padStart(Number(digits), '0'),
    );
  }
}
