// Expected values are worked by hand from the manual's rules, unless a comment names PSPP.
import { describe, expect, it } from 'vitest';
import { attempt, inlineData, run } from '../../../support/run';

const DATA = inlineData({ x: [1, 2, 3, NaN] });
/** Commands are separated by semicolons here, to keep the tables short. */
const script = (commands: string) => `${DATA}${commands.split('; ').join('.\n')}.`;

describe('DO IF and LOOP', () => {
  it.each([
    ['DO IF x = 1; COMPUTE y = 10; ELSE IF x < 3; COMPUTE y = 20; ELSE; COMPUTE y = 30; END IF', [10, 20, 30, NaN]],
    ['COMPUTE y = x; DO IF y = 1; COMPUTE y = 2; ELSE IF y = 2; COMPUTE y = 3; END IF', [2, 3, 3, NaN]],
    ['DO IF x < 3; DO IF x = 1; COMPUTE y = 1; END IF; ELSE; COMPUTE y = 0; END IF', [1, NaN, 0, NaN]],
    ['COMPUTE y = 0; LOOP #i = 1 TO x; LOOP #j = #i TO x; COMPUTE y = y + 1; END LOOP; END LOOP', [1, 3, 6, 0]],
    ['COMPUTE y = 0; LOOP #i = x TO 1 BY -1; COMPUTE y = y * 10 + #i; COMPUTE #i = 7; END LOOP', [1, 21, 321, 0]],
    ['COMPUTE y = 0; LOOP #i = 1 TO 100; COMPUTE y = y + 1; END LOOP', [100, 100, 100, 100]],
    ['COMPUTE y = 0; LOOP #i = 1 TO 2 BY 0; COMPUTE y = 1; END LOOP', [0, 0, 0, 0]],
    ['COMPUTE y = 0; LOOP; COMPUTE y = y + 1; DO IF y = x; BREAK; END IF; END LOOP', [1, 2, 3, 40]],
    ['SET MXLOOPS=3; COMPUTE y = 0; LOOP IF y < x; COMPUTE y = y + 1; END LOOP', [1, 2, 3, 0]],
    ['COMPUTE y = x; LOOP #i = 1 TO 3; RECODE y (1 = 2) (2 = 3); END LOOP', [3, 3, 3, NaN]],
    // PSPP 1.6.2: a missing END LOOP condition ends the loop, and the index keeps the last value that it was given.
    ['COMPUTE y = 0; LOOP; COMPUTE y = y + 1; END LOOP IF y >= x', [1, 2, 3, 1]],
    ['LOOP y = 2 TO x; END LOOP', [2, 2, 3, 2]],
    ['LOOP y = 1 TO 5 IF y < 3; END LOOP', [3, 3, 3, 3]],
  ])('%s', async (commands, expected) => {
    const result = await run(script(commands));
    expect(result.column('y')).toEqual(expected);
    expect(result.warnings).toEqual([]);
  });

  it.each(['LOOP IF y < x; COMPUTE y = y + 1; END LOOP', 'LOOP; COMPUTE y = y + 1; END LOOP IF y >= x'])(
    'warns when MXLOOPS cuts short %s',
    async (commands) => {
      const result = await run(script(`SET MXLOOPS=2; COMPUTE y = 0; ${commands}`));
      expect(result.column('y').slice(0, 3)).toEqual([1, 2, 2]);
      expect(result.warnings).toEqual([expect.stringMatching(/in case 3: It was stopped after 2 turns/)]);
    },
  );

  it.each([
    'DO IF nothing = 1; COMPUTE x = 0; ELSE; COMPUTE x = 0; END IF',
    'DO IF x = 1; COMPUTE x = 0; ELSE IF nothing; SELECT IF 0; END IF',
    'DO IF x = 1; ELSE; ELSE; COMPUTE x = 0; END IF',
    'LOOP #i = 1 TO nothing; COMPUTE x = 0; BREAK; END LOOP',
    'LOOP; COMPUTE x = x + 1; END LOOP IF nothing',
  ])('leaves out the whole of a block that has a mistake: %s', async (commands) => {
    const result = await attempt(script(`COMPUTE before = 1; ${commands}; COMPUTE y = x + before`));
    expect(result.errors).toHaveLength(1);
    expect(result.notes).toEqual([expect.stringMatching(/nothing from the (DO IF|LOOP) on line/)]);
    expect(result.column('y')).toEqual([2, 3, 4, NaN]);
  });

  it.each([
    ['ELSE', /no DO IF/],
    ['END LOOP', /no LOOP/],
    ['BREAK', /belongs between LOOP/],
    ['END REPEAT', /no DO REPEAT/],
    ['DO IF 1; LOOP; END IF', /LOOP on line 9 is still open/],
    ['DO IF 1; EXECUTE', /Add END IF/],
    [`${'DO IF 1; '.repeat(100)}LOOP`, /at most 100 deep/],
  ])('%#: refuses a command that is out of place', async (commands, message) => {
    expect((await attempt(script(commands))).errors).toEqual([expect.stringMatching(message)]);
  });
});

it('keeps its order, its blocks and its dropped cases in a program of hundreds of commands', async () => {
  const step = 'COMPUTE y = y + 1; DO IF y > 0; LOOP #i = 1 TO 2; COMPUTE y = y + x; END LOOP; END IF; ';
  const result = await run(
    script(`COMPUTE y = 0; ${step.repeat(50)}SELECT IF x <> 2; ${step.repeat(50)}COMPUTE before = LAG(y)`),
  );
  expect(result.column('y')).toEqual([300, 700]);
  expect(result.column('before')).toEqual([NaN, 300]);
});

describe('DO REPEAT', () => {
  it('substitutes names, numbers and strings, but not inside strings or longer words', async () => {
    const result = await run(
      script(
        "DO REPEAT v = a1 TO a3 /n = -1 2 TO 3 /t = s1 s2 s3 /w = 'p' \"it's\" 'n'; COMPUTE v = x - n; " +
          "STRING t (A9); COMPUTE t = 'w ' + w; COMPUTE vv = n; END REPEAT",
      ),
    );
    expect(['a1', 'a2', 'a3', 's1', 's2', 's3', 'vv'].map((name) => result.column(name)[0])).toEqual([
      2,
      -1,
      -2,
      'w p',
      "w it's",
      'w n',
      3,
    ]);
  });

  it('nests, and prints what it made', async () => {
    const result = await run(
      script('DO REPEAT i = 1 2; DO REPEAT j = i 5; COMPUTE x = x * 10 + j; END REPEAT PRINT; END REPEAT'),
    );
    expect(result.column('x')[0]).toBe(11525);
    expect(result.log.split('\n')).toEqual([1, 5, 2, 5].map((j) => `COMPUTE x = x * 10 + ${j}.`));
  });

  it('leaves alone a command name that is spelt like a stand-in', async () => {
    const result = await run(script("DO REPEAT var = x; VAR LABELS var 'Size'; END REPEAT"));
    expect(result.session.dictionary.lookup('x').label).toBe('Size');
  });

  it('points at the stand-in when its replacement is wrong', async () => {
    const result = await attempt(script('DO REPEAT v = nothing_here; COMPUTE y = v + 1; END REPEAT'));
    expect(result.errors).toEqual([expect.stringMatching(/:9\.13: .*no variable "nothing_here"/)]);
  });

  it.each([
    ['DO REPEAT a = 1 2 /b = 3; COMPUTE x = 0; END REPEAT', /as many values/],
    ['DO REPEAT a = 1 /a = 2; COMPUTE x = 0; END REPEAT', /defined twice/],
    ['DO REPEAT a = 1 TO 999999999; COMPUTE x = 0; END REPEAT', /at most 100000 times/],
    ['DO REPEAT a = 1; COMPUTE x = 0', /has no END REPEAT/],
  ])('%s runs nothing', async (commands, message) => {
    const result = await attempt(script(commands));
    expect(result.errors).toEqual([expect.stringMatching(message)]);
    expect(result.column('x')).toEqual([1, 2, 3, NaN]);
  });
});
