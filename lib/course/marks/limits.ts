// Apart from the schemas, so that a page can state them without loading zod.
export const LONGEST_NOTE = 2000;
