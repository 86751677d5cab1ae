import type { CellPlace, EditChoice, EditStart, Refusal } from './sheet';

const MAX_CHOICES_SHOWN = 200;

const wordsOf = ({ text, label }: EditChoice): string => (label ?? text).toLowerCase();

/** A cell while it is being edited. */
export class CellEdit {
  text = $state('');
  /** Until it is touched, closing the editor changes nothing. */
  touched = $state(false);
  refusal = $state.raw<Refusal>();
  /** The choice that the arrow keys or the pointer picked. */
  private picked = $state.raw<EditChoice>();

  readonly choices: readonly EditChoice[] = $derived.by(() => {
    const typed = this.touched ? this.text.trim().toLowerCase() : '';
    const fits = (choice: EditChoice): boolean =>
      choice.text.toLowerCase().startsWith(typed) || wordsOf(choice).includes(typed);
    return (this.start.choices ?? []).filter(fits).slice(0, MAX_CHOICES_SHOWN);
  });

  /** The choice that committing would enter. */
  readonly highlighted: EditChoice | undefined = $derived.by(() => {
    const typed = this.text.trim().toLowerCase();
    const exact = this.picked ?? this.choices.find(({ text }) => text === this.text);
    if (exact || !this.start.completes || !/^\p{L}/u.test(typed)) return exact;
    const { choices } = this;
    return choices.find((each) => wordsOf(each) === typed) ?? choices.find((each) => wordsOf(each).startsWith(typed));
  });

  /** An edit that began by typing over the cell ends with an arrow key, as in a spreadsheet. */
  constructor(
    readonly cell: CellPlace,
    private readonly start: EditStart,
    public isTypingOver: boolean,
  ) {
    this.text = start.text;
  }

  get result(): string {
    return this.highlighted?.text ?? this.text;
  }

  get isChanged(): boolean {
    return this.touched || this.result !== this.start.text;
  }

  type(text: string): void {
    this.text = text;
    this.touched = true;
    this.refusal = this.picked = undefined;
  }

  pick(choice: EditChoice | undefined): void {
    this.picked = choice;
    this.refusal = undefined;
  }

  pickNext(step: 1 | -1): void {
    const { choices, highlighted } = this;
    const index = highlighted ? choices.indexOf(highlighted) + step : Math.min(0, step);
    this.pick(choices.at(index % choices.length));
  }
}
