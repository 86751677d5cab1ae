// The key events are those that Chromium gives for each layout.
import { afterEach, expect, test, vi } from 'vitest';

async function shortcutsOn(userAgent: string) {
  vi.resetModules();
  vi.stubGlobal('navigator', { userAgent });
  return import('../../../renderer/ui/shortcuts');
}
afterEach(() => vi.unstubAllGlobals());

const press = (key: string, code: string, ...held: string[]) => ({
  key,
  code,
  ...Object.fromEntries(['ctrl', 'meta', 'shift', 'alt'].map((name) => [`${name}Key`, held.includes(name)])),
  getModifierState: (name) => held.includes(name),
});

test('shortcuts work on German and Russian keyboards, and AltGr still types', async () => {
  const { matchesShortcut } = await shortcutsOn('Windows NT');
  expect(matchesShortcut(press('/', 'Digit7', 'ctrl', 'shift'), 'Mod+/')).toBe(true);
  expect(matchesShortcut(press('+', 'BracketRight', 'ctrl'), 'Mod+=')).toBe(true);
  expect(matchesShortcut(press('ы', 'KeyS', 'ctrl'), 'Mod+S')).toBe(true);
  expect(matchesShortcut(press('S', 'KeyS', 'ctrl', 'shift'), 'Mod+S')).toBe(false);
  expect(matchesShortcut(press('ö', 'KeyP', 'ctrl', 'alt', 'AltGraph'), 'Mod+Alt+P')).toBe(false);
});

test('macOS has Command, and its own order of symbols', async () => {
  const { matchesShortcut, describeShortcut } = await shortcutsOn('Macintosh');
  expect(matchesShortcut(press('π', 'KeyP', 'meta', 'alt'), 'Mod+Alt+P')).toBe(true);
  expect(matchesShortcut(press('s', 'KeyS', 'ctrl'), 'Mod+S')).toBe(false);
  expect(['Mod+Shift+S', 'Ctrl+Space', 'F2'].map(describeShortcut)).toEqual(['⇧⌘S', '⌃Space', 'F2']);
});
