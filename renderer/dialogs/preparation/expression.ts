// Expressions that users type. They reach syntax only as tokens written out again, so none can end its command.
import { scan, type Token } from '../../../engine/syntax/lexer';
import { custom, section, type CustomField, type DataContext } from '../framework/fields';
import { command, commands, quote, type Part } from '../framework/syntax';

const STRAY_PERIOD = 'An expression cannot hold a period that would end the command.';

/** Without comments, and without the period that people end a command with from habit. */
function tokensOf(text: string): Token[] {
  return scan(text.trimEnd().replace(/\.$/, '')).filter(({ type }) => type !== 'comment');
}

function tokenFault({ type, text, value }: Token, data: DataContext): string | undefined {
  if (type === 'error') return value;
  if (type === 'macro') return `${text} is a macro, which only a syntax window can run.`;
  return text === '.' || (type === 'word' && text.endsWith('.') && !data.lookup(text)) ? STRAY_PERIOD : undefined;
}

/** The faults that can be told without the engine, which finds the rest when it previews the result. */
function expressionFault(text: string, data: DataContext): string | undefined {
  let depth = 0;
  for (const token of tokensOf(text)) {
    depth += Number(token.text === '(') - Number(token.text === ')');
    const fault = depth < 0 ? 'A closing parenthesis has no opening one.' : tokenFault(token, data);
    if (fault) return fault;
  }
  return depth > 0 ? 'A parenthesis is not closed.' : undefined;
}

/** On one line, spaced as it was typed. */
export function expressionSyntax(text: string): string {
  const written = tokensOf(text).map((token, i, tokens) => {
    const isApart = i > 0 && tokens[i - 1].offset + tokens[i - 1].text.length < token.offset;
    const isString = token.type === 'string';
    // Quoted anew, a string must not run into a string or a prefix such as X before it.
    const needsGap = isString && i > 0 && tokens[i - 1].type !== 'punctuation';
    return `${isApart || needsGap ? ' ' : ''}${isString ? quote(token.value) : token.text}`;
  });
  return written.join('');
}

export function variablesIn(text: string, data: DataContext): string[] {
  const names = tokensOf(text).flatMap((token) => (token.type === 'word' && data.lookup(token.text)?.name) || []);
  return [...new Set(names)];
}

export interface ExpressionLook {
  readonly placeholder: string;
  /** An optional one is small, and shows its functions only when asked. */
  readonly optional?: boolean;
}

export function expression(label: string, look: ExpressionLook): CustomField<string> {
  return custom(label, {
    initial: '',
    component: () => import('./ExpressionField.svelte'),
    props: { ...look },
    fault: (text, data) =>
      look.optional || expressionSyntax(text) ? expressionFault(text, data) : `Fill in “${label}”.`,
  });
}

export const CONDITION = section('Only some cases (If)', {
  condition: expression('Condition', { optional: true, placeholder: 'All cases, or a test such as age >= 18' }),
});

/** Transformations for the cases that meet a condition, or for all if it is blank. */
export function onlyIf(condition: string, ...transformations: Part[]): string {
  const test = expressionSyntax(condition);
  return commands(test && command(`DO IF (${test})`), transformations, test && 'END IF.');
}
