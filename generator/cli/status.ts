export const DONE: number = 0;
/** Also stale output. */
export const BAD_INPUT: number = 1;
export const WRONG_USAGE: number = 2;
