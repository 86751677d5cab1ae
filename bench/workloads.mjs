// The benchmark's data and jobs, in syntax that PSPP runs too.

/** Syntax that writes a synthetic staff survey: ten background variables and some five-point items. */
export function makeSurvey(name, cases, items) {
  const last = `item${items}`;
  return `SET SEED=1.
INPUT PROGRAM.
NUMERIC id team (F9.0) site (F2.0) remote (F1.0) tenure (F2.0) salary (F10.2) hours (F4.1) wt (F14.4) stayed (F1.0).
STRING office (A12).
VECTOR item(${items}, F1.0).
LOOP id = 1 TO ${cases}.
COMPUTE #mood = NORMAL(1).
COMPUTE team = 1 + TRUNC(UNIFORM(${Math.ceil(cases / 4)})).
COMPUTE site = 1 + TRUNC(UNIFORM(10)).
COMPUTE remote = UNIFORM(1) < .4.
COMPUTE tenure = TRUNC(UNIFORM(40)).
IF (UNIFORM(1) > .04) salary = RND(EXP(10.4 + .01 * tenure + NORMAL(.4)), .01).
COMPUTE hours = RND(38 + NORMAL(5) - #mood, .1).
COMPUTE wt = RND(.5 + UNIFORM(1), .0001).
COMPUTE stayed = #mood + .03 * tenure + NORMAL(1) > 0.
COMPUTE office = CONCAT('Office ', STRING(TRUNC(UNIFORM(300)), N3)).
LOOP #i = 1 TO ${items}.
COMPUTE #draw = UNIFORM(1).
COMPUTE item(#i) = MAX(1, MIN(5, RND(1 + 4 * #draw + .6 * #mood))).
IF (#draw < .004) item(#i) = 9.
END LOOP.
END CASE.
END LOOP.
END FILE.
END INPUT PROGRAM.
MISSING VALUES item1 TO ${last} (9).
SAVE OUTFILE='${name}.sav'.
`;
}

export const EXPORT_CSV = "SAVE TRANSLATE /OUTFILE='survey.csv' /TYPE=CSV /FIELDNAMES /REPLACE.\n";

const GET = "GET FILE='survey.sav'.\n";
const ITEMS = Array.from({ length: 30 }, (_, i) => `item${i + 1} F1.0`).join(' ');

export const WORKLOADS = {
  open: `${GET}DESCRIPTIVES id TO stayed item1 TO item30.`,
  import: `GET DATA /TYPE=TXT /FILE='survey.csv' /DELIMITERS=',' /FIRSTCASE=2
 /VARIABLES=id F9.0 team F9.0 site F2.0 remote F1.0 tenure F2.0 salary F10.2 hours F4.1 wt F14.4 stayed F1.0 office A12
 ${ITEMS}.
DESCRIPTIVES id TO stayed item1 TO item30.`,
  wide: "GET FILE='wide.sav'.\nDESCRIPTIVES item1 TO item5000.",
  transform: `${GET}RECODE item1 TO item10 (1=5) (2=4) (3=3) (4=2) (5=1) INTO back1 TO back10.
COMPUTE morale = MEAN.15(back1 TO back10, item11 TO item20).
COUNT unhappy = item1 TO item30 (1, 2).
IF (remote) hourly = salary / hours / 46.
COMPUTE floor = NUMBER(SUBSTR(office, 8, 1), F1.0).
SELECT IF tenure > 0.
DESCRIPTIVES morale unhappy hourly floor.`,
  tables: `${GET}WEIGHT BY wt.
FREQUENCIES site tenure item1 TO item30.
CROSSTABS item1 TO item10 BY site /STATISTICS=CHISQ.
MEANS salary hours BY site BY remote.`,
  compare: `${GET}T-TEST GROUPS=remote(0, 1) /VARIABLES=hours tenure.
ONEWAY hours BY site.
EXAMINE salary BY remote /STATISTICS=DESCRIPTIVES /PERCENTILES.`,
  models: `${GET}CORRELATIONS item1 TO item20.
REGRESSION /VARIABLES=tenure remote item1 TO item10 /DEPENDENT=hours.
LOGISTIC REGRESSION stayed WITH tenure remote item1 TO item5.`,
  sort: `${GET}SORT CASES BY team salary (D).
AGGREGATE OUTFILE=* /BREAK=team /size=N /payroll=SUM(salary) /longest=MAX(tenure).
DESCRIPTIVES size payroll longest.`,
  save: `${GET}SAVE OUTFILE='copy.sav'.\n${EXPORT_CSV.replace('survey', 'copy')}`,
};

export const FIVE_LINES = 'DATA LIST FREE /x.\nBEGIN DATA\n1 2 4\nEND DATA.\nDESCRIPTIVES x.\n';

const bootstrap = (resample) => `SET SEED=1 MXLOOPS=5000.
MATRIX.
COMPUTE n = 500.
COMPUTE x = {MAKE(n, 1, 1), UNIFORM(n, 3)}.
COMPUTE y = x * {1; 2; 3; 4} + UNIFORM(n, 1).
COMPUTE xb = x.
COMPUTE yb = y.
COMPUTE slopes = MAKE(5000, 4, 0).
LOOP i = 1 TO 5000.
COMPUTE v = TRUNC(UNIFORM(n, 1) * n) + 1.
${resample}
COMPUTE slopes(i, :) = T(INV(T(xb) * xb) * T(xb) * yb).
END LOOP.
COMPUTE means = CSUM(slopes) / 5000.
PRINT means /FORMAT=F10.4.
END MATRIX.`;

const MACRO_LINES = Array.from({ length: 5000 }, (_, i) => `COMPUTE !total = !total + !step * ${i}.`).join('\n');

/** Five thousand regressions on resampled cases, in two styles, and a macro of as many lines. */
export const MATRIX_JOBS = {
  vectors: bootstrap('COMPUTE xb = x(v, :).\nCOMPUTE yb = y(v, 1).'),
  rows: bootstrap('LOOP j = 1 TO n.\nCOMPUTE xb(j, :) = x(v(j), :).\nCOMPUTE yb(j) = y(v(j)).\nEND LOOP.'),
  macro: `DEFINE !long (total = !TOKENS(1) /step = !TOKENS(1))
MATRIX.
COMPUTE !total = 0.
${MACRO_LINES}
PRINT !total.
END MATRIX.
!ENDDEFINE.
!long total = sum step = 2.`,
};

/** Twenty copies of the survey, each with teams of its own. */
export const makeLargeSurvey = (cases) => `ADD FILES ${"/FILE='survey.sav' ".repeat(20)}.
COMPUTE id = $CASENUM.
COMPUTE team = team * 20 + TRUNC((id - 1) / ${cases}).
SAVE OUTFILE='large.sav'.
`;

/** Goes through every kind of pass, on data that need not fit in memory. */
export const largeJob = (kilobytes) => `SET WORKSPACE=${kilobytes}.
GET FILE='large.sav'.
COMPUTE morale = MEAN(item1 TO item10).
SORT CASES BY team.
AGGREGATE OUTFILE=* MODE=ADDVARIABLES /BREAK=team /typical=MEAN(hours).
FREQUENCIES site tenure item1.
REGRESSION /VARIABLES=tenure morale typical /DEPENDENT=hours.
SAVE OUTFILE='large-out.sav'.
`;
