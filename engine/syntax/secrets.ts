const SECRET =
  /\b(PAS(?:S|SW|SWO|SWOR|SWORD)?|ENCRYPTEDPW|CONNECT)(\s*=?\s*)((?:'(?:[^'\n]|'')*'?|"(?:[^"\n]|"")*"?)(?:\s*\+\s*(?:'(?:[^'\n]|'')*'|"(?:[^"\n]|"")*"))*)/gi;
const TAKES_SECRET = /^(GET|INS|INC|SAV|XSA|APP|SYS|MAT|ADD\s+FIL|UPD|IMP)/i;

/** A command's text with passwords and database connection strings hidden, for the output and the journal. */
export function withoutSecrets(command: string): string {
  return TAKES_SECRET.test(command) ? command.replace(SECRET, "$1$2'********'") : command;
}
