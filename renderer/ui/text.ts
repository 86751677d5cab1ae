export function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

/** Without its folders, on any system. */
export function fileNameOf(path: string): string {
  return path.split(/[\\/]/).at(-1)!;
}
