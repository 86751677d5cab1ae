import { abbreviates } from './keywords';
import { scan, type Token } from './lexer';

const TAKES_SECRET = /^(GET|INS|INC|SAV|XSA|APP|SYS|MAT|ADD\s+FIL|UPD|IMP)/i;
const SECRET_KEYWORDS = ['PASSWORD', 'ENCRYPTEDPW', 'CONNECT'];
const MASK = "'********'";

/** A string without its closing quote is an error token, and still a secret. */
const isText = (token: Token | undefined): boolean => token?.type === 'string' || token?.type === 'error';

const is = (token: Token | undefined, mark: string): boolean => token?.type === 'punctuation' && token.value === mark;

function namesSecret({ type, value }: Token): boolean {
  return type === 'word' && SECRET_KEYWORDS.some((keyword) => abbreviates(value, keyword));
}

/** A command's text with passwords and database connection strings hidden, for the output and the journal. */
export function withoutSecrets(command: string): string {
  if (!TAKES_SECRET.test(command)) return command;
  const tokens = scan(command).filter(({ type }) => type !== 'comment');
  let [shown, done] = ['', 0];
  tokens.forEach((token, i) => {
    const first = i + (is(tokens[i + 1], '=') ? 2 : 1);
    if (!namesSecret(token) || !isText(tokens[first])) return;
    let last = first;
    while (is(tokens[last + 1], '+') && isText(tokens[last + 2])) last += 2;
    shown += command.slice(done, tokens[first].offset) + MASK;
    done = tokens[last].offset + tokens[last].text.length;
  });
  return shown + command.slice(done);
}
