import { windowState } from '../../frame/window-state.svelte';

/** The width of a digit, as a share of the font's size. */
const DIGIT_WIDTH = 0.64;

/** The sizes of a grid in pixels, which follow the chosen font. */
export const metrics = {
  get fontSize(): number {
    return windowState.preferences.gridFontSize;
  },
  get fontFamily(): string {
    const { gridFont } = windowState.preferences;
    if (gridFont === 'monospace') return 'var(--font-mono)';
    return gridFont ? `${JSON.stringify(gridFont)}, var(--font-ui)` : 'var(--font-ui)';
  },
  get character(): number {
    return this.fontSize * DIGIT_WIDTH;
  },
  get row(): number {
    return this.fontSize * 2;
  },
  get header(): number {
    return this.fontSize * 2 + 6;
  },
};
