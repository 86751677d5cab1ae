// Expected values are worked out from the rules of syntax. An updated outline is compared with one made afresh.
import { EditorState, Text } from '@codemirror/state';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { describeCommands } from '../../../engine/commands/catalogue';
import { toggleComments } from '../../../renderer/syntax/editor/comments';
import { languageField, outlineField } from '../../../renderer/syntax/editor/state';
import { piecesIn } from '../../../renderer/syntax/language/classify';
import { contextAt } from '../../../renderer/syntax/language/context';
import { extentOf } from '../../../renderer/syntax/language/extent';
import { findFaults } from '../../../renderer/syntax/language/faults';
import { Lexicon } from '../../../renderer/syntax/language/lexicon';
import { outlineOf, statementsIn } from '../../../renderer/syntax/language/outline';
import { suggest } from '../../../renderer/syntax/language/suggest';

let lexicon;
beforeAll(async () => {
  lexicon = new Lexicon(await describeCommands(), [{ name: 'age', label: 'Age' }, { name: 'mode' }]);
}, 120_000);

/** `‸` marks the cursor, and a second one the other end of a selection. */
function read(marked) {
  const text = marked.replaceAll('‸', '');
  const from = marked.indexOf('‸');
  const to = Math.max(from, marked.lastIndexOf('‸') - 1);
  return { text, from, to, doc: Text.of(text.split('\n')), outline: outlineOf(text, 'auto') };
}

function stateOf(doc, mode = 'auto') {
  return EditorState.create({ doc, extensions: [languageField.init(() => ({ mode, lexicon })), outlineField] });
}

function coloured(marked, role) {
  const { text, doc, outline } = read(marked);
  const pieces = piecesIn(doc, outline, { from: 0, to: doc.length }, lexicon);
  return pieces.filter((piece) => piece.role === role).map(({ from, to }) => text.slice(from, to));
}

function offered(marked) {
  const { doc, outline, from } = read(marked);
  return suggest(doc, outline, from, lexicon, false)?.options.map(({ label }) => label);
}

function faults(marked) {
  const { text, doc, outline } = read(marked);
  return findFaults(doc, outline, lexicon).map(({ from, to, severity }) => `${severity} ${text.slice(from, to)}`);
}

function ran(scope, marked) {
  const { text, doc, outline, from, to } = read(marked);
  const extent = extentOf(scope, outline, doc, { from, to });
  return extent && text.slice(extent.from, extent.to);
}

describe('the outline', () => {
  const fragment = fc.constantFrom(
    ...['\n', '\n', '.\n', '.\n', ' ', '.', '+ ', '* ', '/*', '*/', "'", '#!', 'x', '=', '(', '/', '!m'],
    ...['LIST', 'COMPUTE ', 'BEGIN DATA', 'END DATA', 'DEFINE ', '!ENDDEFINE', 'MATRIX', 'END MATRIX', 'DOCUMENT '],
  );
  const texts = (maxLength) => fc.array(fragment, { maxLength, size: 'max' }).map((parts) => parts.join(''));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), texts(3)), { maxLength: 8 });

  test('after any edits is that of the new text, and any text can be coloured, checked and completed', () => {
    const property = fc.property(
      fc.oneof(
        texts(60),
        texts(60).map((body) => `DEFINE !m()${body}\n!ENDDEFINE.`),
      ),
      edits,
      fc.constantFrom('auto', 'batch', 'interactive'),
      (text, all, mode) => {
        let state = stateOf(text, mode);
        for (const [at, length, insert] of all) {
          const from = at % (state.doc.length + 1);
          state = state.update({ changes: { from, to: Math.min(state.doc.length, from + length), insert } }).state;
          const [{ doc }, outline] = [state, state.field(outlineField)];
          expect(outline).toEqual(outlineOf(doc.toString(), mode));
          const pieces = piecesIn(doc, outline, { from: 0, to: doc.length }, lexicon);
          expect(pieces.filter((piece, i) => i > 0 && piece.from < pieces[i - 1].to)).toEqual([]);
          expect(findFaults(doc, outline, lexicon).filter((fault) => fault.to > doc.length)).toEqual([]);
          expect(suggest(doc, outline, from, lexicon, true)?.from ?? 0).toBeLessThanOrEqual(from);
        }
      },
    );
    fc.assert(property, { seed: 6, numRuns: 150 });
  });

  test('is cut again only around an edit, in a macro too', () => {
    const lines = 'COMPUTE x = 1.\n'.repeat(1000);
    const shapesOf = (state) => [...statementsIn(state.field(outlineField), 0, Infinity)].map(({ shape }) => shape);
    for (const text of [lines, `DEFINE !long()\n${lines}!ENDDEFINE.`]) {
      const before = stateOf(text);
      const old = new Set(shapesOf(before));
      const after = before.update({ changes: { from: 7508, insert: 'y' } }).state;
      expect(shapesOf(after).filter((shape) => !old.has(shape)).length).toBeLessThan(4);
    }
  });
});

describe('colouring', () => {
  test('knows abbreviations, and leaves a variable named like a keyword alone', () => {
    expect(coloured('freq mode /stat=med.', 'subcommand')).toEqual(['stat']);
    expect(coloured('freq mode /stat=med.', 'keyword')).toEqual(['med']);
  });

  test('takes nothing in comments, data and titles for syntax', () => {
    const text = "* it's LIST.\n/* alone */\nBEGIN DATA\nLIST 'x\nEND DATA.\nTITLE Ann's LIST.";
    expect(coloured(text, 'command')).toEqual(['BEGIN', 'DATA', 'END DATA.', 'TITLE']);
    expect(coloured(text, 'comment')).toEqual(["* it's LIST.", '/* alone */']);
    expect(faults(text)).toEqual([]);
  });

  test('reads the matrix language between MATRIX and END MATRIX', () => {
    const text = 'MATRIX.\nCALL EIGEN(INV(m), v, d).\nRECODE a.\nEND MATRIX.\nCOMPUTE x = INV(1).';
    expect(coloured(text, 'function')).toEqual(['INV']);
    expect(faults(text)).toEqual(['error RECODE']);
    expect(offered('MATRIX.\nREL‸')).toContain('RELEASE');
    expect(offered('MATRIX.\nCOMPUTE g = GI‸')).toContain('GINV');
  });

  test('knows the subcommands and the summaries of CTABLES', () => {
    const text = 'CTABLES /TABLE age [MEAN] BY mode [COLPCT.COUNT] /SLABELS VISIBLE=NO.';
    expect(coloured(text, 'subcommand')).toEqual(['TABLE', 'SLABELS']);
    expect(coloured(text, 'keyword')).toEqual(['MEAN', 'BY', 'COLPCT.COUNT', 'VISIBLE', 'NO']);
    expect(offered('CTABLES /TABLE age [ROW‸')).toEqual(expect.arrayContaining(['ROWPCT.VALIDN', 'age']));
  });

  test('finds the commands in a macro', () => {
    const text = 'DEFINE !m(v=!TOKENS(1))\n  !IF (!v !NE 1) !THEN\n  LIST !v.\n  !IFEND\n!ENDDEFINE.';
    expect(coloured(text, 'command')).toEqual(['DEFINE', 'LIST']);
    expect(coloured(text, 'macro')).toEqual(['!m', '!v', '!v']);
  });
});

describe('completion', () => {
  test('offers what fits the place', () => {
    expect(offered('VARIABLE L‸')).toContain('VARIABLE LABELS');
    expect(offered('FREQUENCIES age /‸')).toContain('STATISTICS');
    expect(offered('FREQUENCIES age /MISSING=i‸')).toEqual(['EXCLUDE', 'INCLUDE']);
    expect(offered('COMPUTE bmi = 1.\nIF (a‸')).toEqual(expect.arrayContaining(['age', 'bmi', 'ABS', '$CASENUM']));
    expect(offered('DEFINE !m(vars=!CMDEND)\nLIST !‸')).toEqual(expect.arrayContaining(['!vars', '!CONCAT', '!DO']));
  });

  test.each(['* a‸', "ECHO 'a‸", 'BEGIN DATA\na‸', 'EXECUTE.‸', 'LIST /* a‸', 'COMPUTE x = 1‸'])(
    'is silent in %j',
    (text) => {
      expect(offered(text)).toBeUndefined();
    },
  );
});

test('help knows the function whose parentheses hold the cursor', () => {
  const { doc, outline, from } = read('COMPUTE x = SUBSTR(LOWER(a), ‸1).');
  expect(contextAt(doc, outline, from, lexicon).call.name).toBe('SUBSTR');
});

test('faults are unknown commands, unreadable tokens and unclosed blocks, but not macro calls', () => {
  expect(faults('LSIT.\nCOMPUTE x = 1 – 2.\nALSCAL x.')).toEqual(['error LSIT', 'error –', 'warning ALSCAL']);
  expect(faults('DEFINE mine() age !ENDDEFINE.\nmine.\n!elsewhere.')).toEqual([]);
  expect(faults('BEGIN DATA\n1 2')).toEqual(['warning BEGIN DATA']);
});

test('no example of the reference has a fault', () => {
  const examples = [...lexicon.commands.values()].flatMap(({ example }) => example ?? []);
  expect(examples.length).toBeGreaterThan(50);
  expect(examples.flatMap(faults)).toEqual([]);
});

describe('running', () => {
  test('a selection takes the whole commands that it touches', () => {
    expect(ran('selection', 'ECHO "a".\nLIST\n  a‸ge.\nEXE‸CUTE.\nLIST.')).toBe('LIST\n  age.\nEXECUTE.');
    expect(ran('selection', 'ECHO "a".‸\nLIST.\n‸EXECUTE.')).toBe('LIST.');
  });

  test('the current command brings its block and its data', () => {
    const block = 'LOOP.\nDO IF a.\nBREAK.\nEND IF.\nEND LOOP.';
    expect(ran('current', `LIST.\n${block.replace('BREAK', 'BR‸EAK')}\nLIST.`)).toBe(block);
    expect(ran('current', 'DATA LIST /a 1.\nBEGIN DATA\n1‸\nEND DATA.\nLIST.')).toBe(
      'DATA LIST /a 1.\nBEGIN DATA\n1\nEND DATA.',
    );
  });

  test('between commands there is no current one, and the end starts at the next', () => {
    expect(ran('current', 'LIST.\n\n‸\nEXECUTE.')).toBeUndefined();
    expect(ran('toEnd', 'LIST.\n‸\nEXECUTE.')).toBe('EXECUTE.');
  });
});

test('commenting takes a whole command, and is undone by doing it again', () => {
  const toggled = (state) => state.update({ changes: toggleComments(state) }).state;
  const once = toggled(stateOf('LIST\n  age.\nEXECUTE.'));
  expect(once.doc.toString()).toBe('* LIST\n*   age.\nEXECUTE.');
  expect(toggled(once).doc.toString()).toBe('LIST\n  age.\nEXECUTE.');
});
