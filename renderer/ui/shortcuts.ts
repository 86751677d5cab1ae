// Shortcuts are written as in `Mod+Shift+S`, where Mod is Command on macOS and Ctrl elsewhere.

const IS_MAC = navigator.userAgent.includes('Macintosh');
const MAC_SYMBOLS: Readonly<Record<string, string>> = { Mod: '⌘', Ctrl: '⌃', Shift: '⇧', Alt: '⌥', Enter: '↩' };
/** In the order in which macOS writes them. */
const MAC_ORDER = ['Ctrl', 'Alt', 'Shift', 'Mod'];

export function describeShortcut(shortcut: string): string {
  if (!IS_MAC) return shortcut.replace('Mod', 'Ctrl');
  const keys = shortcut.split('+');
  const ordered = [...MAC_ORDER.filter((key) => keys.includes(key)), keys.at(-1)!];
  return ordered.map((key) => MAC_SYMBOLS[key] ?? key).join('');
}

/** On a layout without Latin letters, a letter means the key in its place on a US keyboard. */
function keyName({ key, code }: KeyboardEvent): string {
  const isLatin = key.length > 1 || key.charCodeAt(0) < 0x80;
  return (isLatin ? key.replace(/^Arrow/, '') : code.replace(/^(Key|Digit)/, '')).toUpperCase();
}

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const keys = shortcut.split('+');
  const [mod, other] = IS_MAC ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey];
  // Many layouts need Shift for a sign such as the slash, and people press the plus to zoom in.
  const name = keyName(event).replace('+', '=');
  const isSign = /^\W$/.test(name);
  // On Windows AltGr, which types characters, comes as Ctrl and Alt.
  const isTyping = !IS_MAC && event.altKey && event.getModifierState('AltGraph');
  return (
    !other &&
    !isTyping &&
    mod === keys.includes('Mod') &&
    (isSign || event.shiftKey === keys.includes('Shift')) &&
    event.altKey === keys.includes('Alt') &&
    name === keys.at(-1)?.toUpperCase()
  );
}
