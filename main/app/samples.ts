import type { Sample } from './protocol/files';

/** The files in assets/samples, which scripts/make-samples.mjs makes. */
export const SAMPLES: readonly Sample[] = [
  {
    file: 'wellbeing.sav',
    title: 'Student wellbeing',
    description: 'An invented survey of 240 students, with a Likert scale, groups and a weight',
  },
  {
    file: 'reading.sav',
    title: 'Reading experiment',
    description: 'An invented trial of three teaching methods, with 90 pupils tested three times',
  },
];
