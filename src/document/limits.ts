/** How deep lists and objects may nest in a file. It keeps every recursive step well inside the stack. */
export const MAX_NESTING = 256;

/** How many values a file may hold, lists and objects included. Each takes memory before any is judged. */
export const MAX_VALUES = 750_000;

/** How deep actors may nest. ClutterScript's children by id make a deep tree out of a flat file. */
export const MAX_ACTOR_DEPTH = 100;

/** How many actors a file may describe. */
export const MAX_ACTORS = 50_000;
