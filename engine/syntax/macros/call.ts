// Reads the arguments of a macro call.
import { UserError } from '../../values/user-error';
import type { Token } from '../lexer';
import { isNegativeNumber } from './functions';
import type { ArgumentForm, Macro, MacroToken, Parameter } from './macro';

/** A token, or all that an argument, variable or function stood for, which counts as one token in a call. */
export interface Piece {
  readonly tokens: readonly MacroToken[];
  readonly isSubstitution: boolean;
  /** Whether macro calls in it are expanded. */
  readonly expand: boolean;
}

export function piecesOf(tokens: readonly MacroToken[]): Piece[] {
  return tokens.map((token) => ({ tokens: [token], isSubstitution: false, expand: true }));
}

export class CallReader {
  constructor(
    private readonly pieces: readonly Piece[],
    /** Starts after the macro's name, and ends after the call. */
    public position: number,
    private readonly macro: Macro,
    private readonly name: Token,
  ) {}

  /** The next token, if it was written in the call itself. */
  private literal(ahead = 0): Token | undefined {
    const piece = this.pieces[this.position + ahead];
    return piece && !piece.isSubstitution ? piece.tokens[0] : undefined;
  }

  private get atCommandEnd(): boolean {
    return this.position >= this.pieces.length || this.literal()?.type === 'end';
  }

  private match(value: string): boolean {
    const token = this.literal();
    const found = token !== undefined && token.type !== 'string' && token.value === value;
    if (found) this.position++;
    return found;
  }

  private fail({ reference }: Parameter, problem: string): never {
    throw new UserError(`The argument ${reference} of ${this.macro.name} ${problem}.`, this.literal() ?? this.name);
  }

  private isOver(form: ArgumentForm, count: number): boolean {
    if (form.type === 'tokens') return count === form.count;
    return form.type === 'rest' ? this.atCommandEnd : this.match(form.close);
  }

  private value(parameter: Parameter): readonly MacroToken[] {
    const { form } = parameter;
    const isEnclosed = form.type === 'delimited' && form.open !== undefined;
    if (isEnclosed && !this.match(form.open!)) this.fail(parameter, `must begin with ${form.open}`);
    const taken: Piece[] = [];
    for (let count = 0; !this.isOver(form, count); count++) {
      if (this.atCommandEnd) {
        if (form.type === 'tokens') this.fail(parameter, `needs ${form.count} token${form.count > 1 ? 's' : ''}`);
        if (isEnclosed) this.fail(parameter, `must end with ${form.close}`);
        // SPSS lets the end of the command stand for a last !CHAREND, and published macros are called that way.
        break;
      }
      const first = this.literal();
      if (first && isNegativeNumber(first, this.literal(1))) taken.push(this.pieces[this.position++]);
      taken.push(this.pieces[this.position++]);
    }
    return taken.flatMap((piece) => piece.tokens);
  }

  /** The value of every argument, by its reference. */
  read(): Map<string, readonly MacroToken[]> {
    const { parameters } = this.macro;
    const values = new Map<string, readonly MacroToken[]>();
    for (const parameter of parameters) {
      if (parameter.isPositional && !this.atCommandEnd) values.set(parameter.reference, this.value(parameter));
    }
    for (;;) {
      const slash = values.size > 0 && this.literal()?.value === '/' ? 1 : 0;
      const [word, equals] = [this.literal(slash), this.literal(slash + 1)];
      const parameter = word?.type === 'word' && parameters.find(({ reference }) => reference === `!${word.value}`);
      if (!parameter || (slash && equals?.value !== '=')) break;
      this.position += slash;
      if (values.has(parameter.reference)) this.fail(parameter, 'is given twice');
      this.position++;
      const mayOmitEquals = parameter.form.type === 'delimited' && parameter.form.open !== undefined;
      if (!this.match('=') && !mayOmitEquals) this.fail(parameter, 'needs = after its name');
      values.set(parameter.reference, this.value(parameter));
    }
    for (const { reference, fallback } of parameters) if (!values.has(reference)) values.set(reference, fallback);
    return values;
  }
}
