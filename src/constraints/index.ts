export { Constraint, type ConstraintContext } from './constraint.ts';
export { AlignConstraint } from './align-constraint.ts';
export { BindConstraint } from './bind-constraint.ts';
export { SnapConstraint } from './snap-constraint.ts';
