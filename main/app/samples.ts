import type { Sample } from './protocol/files';

/** The files in assets/samples, which scripts/make-samples.mjs makes. */
export const SAMPLES: readonly Sample[] = [];
