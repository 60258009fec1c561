export { Constraint, type ConstraintContext } from './constraint.ts';
