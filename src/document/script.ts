import { InputError } from '../errors/errors.ts';
import { oneOf, quote } from '../errors/phrases.ts';
import type { Step } from '../script/step.ts';
import type { Loader } from './loader.ts';
import type { Node } from './node.ts';
import { stepTypes } from './vocabulary.ts';

/** Called when a step's turn comes, which in a loop is many times. The script waits for what it returns. */
export type StepMaker = () => Step | void;

/** Reads a list of steps. */
export type StepsReader = (list: Node | undefined) => StepMaker[];

/** Reads one step. `subject` is the value of the key that names it, and `rest` is the object without that key. */
export type StepReader = (subject: Node, rest: Node, loader: Loader, readSteps: StepsReader) => StepMaker | undefined;

/** Reads a list of steps, leaving out those with problems. */
export function readSteps(list: Node | undefined, loader: Loader): StepMaker[] {
  return loader.list(list, 'steps').flatMap((node) => readStep(node, loader) ?? []);
}

function readStep(node: Node, loader: Loader): StepMaker | undefined {
  const { problems } = loader;
  const [first] = node.members ?? [];
  if (!first) return problems.expected(node, 'a step, such as { "wait": 500 }');
  const names = [...node.members!.keys()].filter((key) => Object.hasOwn(stepTypes, key));
  if (names.length === 0) return problems.unknownKey(first[1], first[0], Object.keys(stepTypes), 'a step');
  if (names.length > 1) {
    return problems.report(node, `is several steps, expected one of ${oneOf(names.map(quote))} (give each an object)`);
  }
  const [name] = names;
  const make = stepTypes[name](node.get(name)!, node.without(name), loader, (list) => readSteps(list, loader));
  return make && located(make, problems.locator(node));
}

/** Some steps can only be judged when their turn comes. */
const located =
  (make: StepMaker, where: () => string): StepMaker =>
  () => {
    try {
      return make();
    } catch (error) {
      throw error instanceof InputError ? error.locate(where()) : error;
    }
  };
