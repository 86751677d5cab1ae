// SPSS builds some titles and footnotes from a template and lists of values. `^1` is the first list's value.
// `[A:B:]1` goes through the first list, writing its first values by A, where they are `%1`, `%2`, and the rest by B.

/** A template can repeat its values, and values can be templates, so a small file could otherwise ask for endless text. */
const MAX_CHARACTERS = 1 << 20;
const PARTS = /\\(.)|\^(\d+)|\[((?:\\.|[^:\\[])*):((?:\\.|[^:\\[])*):\](\d+)/gs;

const unescaped = (character: string): string => (character === 'n' ? '\n' : character);

export function expandTemplate(template: string, lists: readonly (readonly string[])[]): string {
  let room = MAX_CHARACTERS;
  const spend = (text = ''): string => ((room -= text.length + 1) < 0 ? '' : text);

  function expandList(first: string, later: string, values: readonly string[]): string {
    let text = '';
    for (let start = 0; start < values.length && room > 0;) {
      const [pattern, mark] = start === 0 && first ? [first, /\\(.)|%(\d+)/gs] : [later, /\\(.)|\^(\d+)/gs];
      let used = 1;
      text += spend(pattern).replace(mark, (_, escaped?: string, number?: string) => {
        if (escaped) return unescaped(escaped);
        used = Math.max(used, Number(number));
        return spend(values[start + Number(number) - 1]);
      });
      start += used;
    }
    return text;
  }

  return template.replace(PARTS, (_, escaped?: string, single?: string, first = '', later = '', list?: string) => {
    if (escaped) return unescaped(escaped);
    return single ? spend(lists[Number(single) - 1]?.[0]) : expandList(first, later, lists[Number(list) - 1] ?? []);
  });
}
