// Shortcuts are written as in `Mod+Shift+S`, where Mod is Command on macOS and Ctrl elsewhere.

const IS_MAC = navigator.userAgent.includes('Macintosh');
const MAC_SYMBOLS: Readonly<Record<string, string>> = { Mod: '⌘', Shift: '⇧', Alt: '⌥', Enter: '↩' };

export function describeShortcut(shortcut: string): string {
  if (!IS_MAC) return shortcut.replace('Mod', 'Ctrl');
  return shortcut
    .split('+')
    .map((key) => MAC_SYMBOLS[key] ?? key)
    .join('');
}

/** On a layout without Latin letters, a letter means the key in its place on a US keyboard. */
function keyName({ key, code }: KeyboardEvent): string {
  const isLatin = key.length > 1 || key.charCodeAt(0) < 0x80;
  return (isLatin ? key.replace(/^Arrow/, '') : code.replace(/^(Key|Digit)/, '')).toUpperCase();
}

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const keys = shortcut.split('+');
  const [mod, other] = IS_MAC ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey];
  return (
    !other &&
    mod === keys.includes('Mod') &&
    event.shiftKey === keys.includes('Shift') &&
    event.altKey === keys.includes('Alt') &&
    keyName(event) === keys.at(-1)?.toUpperCase()
  );
}
