import { MediaQuery } from 'svelte/reactivity';
import { windowState } from './window-state.svelte';

const systemIsDark = new MediaQuery('(prefers-color-scheme: dark)');

/** Reactive, for drawing that CSS cannot colour. */
export function currentTheme(): 'light' | 'dark' {
  const { theme } = windowState.preferences;
  if (theme !== 'system') return theme;
  return systemIsDark.current ? 'dark' : 'light';
}
