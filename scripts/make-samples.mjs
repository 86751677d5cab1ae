// Makes the sample data in assets/samples from seeded random numbers. No real person or school is in them.
// Build the engine first: the files are written by `ogive`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '..');
const FOLDER = path.join(ROOT, 'assets', 'samples');

// The minimal standard generator of Park and Miller.
let seed = 1;
const uniform = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const normal = (mean = 0, sd = 1) =>
  mean + sd * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
const whole = (value, low, high) => clamp(Math.round(value), low, high);
const sometimes = (chance, rare, usual) => (uniform() < chance ? rare : usual);
const chanceOf = (logit) => Number(uniform() < 1 / (1 + Math.exp(-logit)));

/** Draws 1, 2, 3 and so on with these probabilities. */
function category(...chances) {
  let rest = uniform();
  return chances.findIndex((chance) => (rest -= chance) < 0) + 1 || chances.length;
}

function student(id) {
  const faculty = category(0.34, 0.28, 0.23, 0.15);
  const year = category(0.42, 0.33, 0.25);
  const job = chanceOf(-0.9 + 0.35 * year);
  const sleep = clamp(normal(7.3 - 0.5 * job, 0.9), 4, 10);
  const exercise = whole(Math.exp(normal(0.9, 0.7)) - 0.7, 0, 20);
  const wellbeing =
    0.45 * (sleep - 7) + 0.07 * (exercise - 2.5) + [0.1, -0.1, 0.25, -0.35][faculty - 1] + normal(0, 0.8);
  const item = (loading) => sometimes(0.02, 9, whole(3.3 + loading * wellbeing + normal(0, 0.65), 1, 5));
  const before = whole(normal(21 - 3.5 * wellbeing, 4.5), 0, 40);
  const workshop = category(0.5, 0.5) - 1;
  const after = whole(before - 0.6 - 2.8 * workshop + normal(0, 3), 0, 40);
  const grade = whole(normal(62 + 4 * wellbeing + 1.5 * (sleep - 7) - 2.5 * job, 8.5), 20, 98);
  return [
    id,
    new Date(Date.UTC(2025, 2, 3 + Math.floor(uniform() * 26))).toISOString().slice(0, 10),
    ['North', 'Riverside', 'Old Town'][category(0.45, 0.35, 0.2) - 1].replace(/.* .*/, '"$&"'),
    sometimes(0.02, 9, category(0.53, 0.43, 0.04)),
    // One age is a slip of the finger, for screening to find.
    id === 87 ? 210 : sometimes(0.02, 999, whole(17.4 + year + Math.exp(normal(0, 0.8)), 18, 45)),
    faculty,
    year,
    job,
    sometimes(0.015, '.', sleep.toFixed(1)),
    exercise,
    item(0.8),
    item(0.7),
    item(-0.75),
    item(0.85),
    item(0.6),
    workshop,
    before,
    sometimes(0.04, '.', after),
    grade,
    chanceOf(1.1 + 0.9 * wellbeing + 0.05 * (grade - 62)),
    [0.74, 0.89, 1.09, 1.67][faculty - 1],
  ];
}

const WELLBEING = `
VARIABLE LABELS id 'Respondent number' /surveyed 'Date of the survey' /campus 'Campus' /gender 'Gender'
  /age 'Age in years' /faculty 'Faculty' /year 'Year of study' /job 'Has a paid job in term time'
  /sleep 'Hours of sleep on a weeknight' /exercise 'Hours of exercise in a week'
  /wb1 'I feel cheerful most days' /wb2 'I have energy for my studies' /wb3 'I often feel overwhelmed'
  /wb4 'I am content with my life' /wb5 'I feel close to other students'
  /workshop 'Took the stress workshop' /stress_before 'Stress at the start of term (0 to 40)'
  /stress_after 'Stress at the end of term (0 to 40)' /grade 'Final grade (%)'
  /returned 'Returned the next year' /weight 'Weight that makes the faculties equal in size'.
VALUE LABELS gender 1 'Woman' 2 'Man' 3 'Another gender' 9 'No answer' /age 999 'No answer'
  /faculty 1 'Arts' 2 'Science' 3 'Business' 4 'Medicine' /year 1 'First' 2 'Second' 3 'Third'
  /job workshop returned 0 'No' 1 'Yes'
  /wb1 TO wb5 1 'Strongly disagree' 2 'Disagree' 3 'Neutral' 4 'Agree' 5 'Strongly agree' 9 'No answer'.
MISSING VALUES gender wb1 TO wb5 (9) /age (999).
VARIABLE LEVEL ALL (SCALE) /id campus gender faculty job workshop returned (NOMINAL) /year wb1 TO wb5 (ORDINAL).
VARIABLE WIDTH surveyed campus (10) /stress_before stress_after (12).
FILE LABEL 'Student wellbeing (invented data)'.
ADD DOCUMENT 'Invented data. wb1 to wb5 form a scale, in which wb3 is reversed.' 'One age was mistyped.'.`;

function pupil(id) {
  const method = ((id - 1) % 3) + 1;
  const school = (Math.floor((id - 1) / 3) % 2) + 1;
  const ability = normal(50, 9);
  const gain = [2, 6.5, 10.5][method - 1] + (school === 2 && method === 3 ? 3 : 0);
  const scores = [0, gain, gain * 0.8].map((added) => whole(ability + added + normal(0, 4), 0, 100));
  const books = sometimes(0.05, 8, whole(normal(2.5 + (ability - 50) / 12, 0.9), 1, 4));
  return [id, school, method, books, scores[0], scores[1], sometimes(0.06, '.', scores[2]), Number(scores[1] >= 55)];
}

const READING = `
VARIABLE LABELS id 'Pupil number' /school 'School' /method 'Teaching method' /books 'Books at home'
  /pretest 'Reading score before the course' /posttest 'Reading score after the course'
  /followup 'Reading score six months later' /passed 'Reached the standard'.
VALUE LABELS school 1 'Town' 2 'Country' /method 1 'Usual lessons' 2 'Paired reading' 3 'Small groups'
  /books 1 'Under 10' 2 '10 to 49' 3 '50 to 199' 4 '200 or more' 8 'Does not know' /passed 0 'No' 1 'Yes'.
MISSING VALUES books (8).
VARIABLE LEVEL ALL (SCALE) /id school method passed (NOMINAL) /books (ORDINAL).
FILE LABEL 'Reading experiment (invented data)'.`;

const SAMPLES = [
  {
    file: 'wellbeing.sav',
    cases: 240,
    makeCase: student,
    dictionary: WELLBEING,
    formats: `id (F3) surveyed (SDATE10) campus (A12) gender (F1) age (F3) faculty year job (F1) sleep (F4.1)
      exercise (F2) wb1 TO wb5 workshop (F1) stress_before stress_after grade (F2) returned (F1) weight (F4.2)`,
  },
  {
    file: 'reading.sav',
    cases: 90,
    makeCase: pupil,
    dictionary: READING,
    formats: 'id (F2) school method books (F1) pretest posttest followup (F3) passed (F1)',
  },
];

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ogive-samples-'));
const script = path.join(scratch, 'sample.sps');
fs.mkdirSync(FOLDER, { recursive: true });
for (const { file, cases, makeCase, dictionary, formats } of SAMPLES) {
  seed = 20250303;
  const lines = Array.from({ length: cases }, (_, i) => makeCase(i + 1).join(' '));
  const data = `DATA LIST LIST NOTABLE /${formats}.\nBEGIN DATA\n${lines.join('\n')}\nEND DATA.`;
  fs.writeFileSync(script, `${data}${dictionary}\nSAVE OUTFILE='${file}'.\n`);
  execFileSync(process.execPath, [path.join(ROOT, 'dist/engine/ogive.js'), script], { cwd: FOLDER, stdio: 'inherit' });
}
fs.rmSync(scratch, { recursive: true });
