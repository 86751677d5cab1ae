// CodeMirror's parts in the colours of the design tokens, so that one theme serves light and dark.
import { EditorView } from 'codemirror';

const wavy = (colour: string): Record<string, string> => ({
  backgroundImage: 'none',
  paddingBottom: '0',
  textDecoration: `underline wavy ${colour} 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

const badge = (type: string, letter: string, colour: string): Record<string, Record<string, string>> => ({
  [`.cm-completionIcon-${type}`]: { color: colour },
  [`.cm-completionIcon-${type}::after`]: { content: `"${letter}"` },
});

const SPACING = 'var(--space-2) var(--space-3)';

export const theme = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)', fontSize: 'var(--text-body)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-mono)', fontVariantLigatures: 'none', lineHeight: '21px' },
  '.cm-content': { padding: 'var(--space-2) 0 var(--space-6)', userSelect: 'text', outline: 'none' },
  '.cm-line': { padding: '0 var(--space-4) 0 var(--space-3)' },
  '.cm-cursor, .cm-dropCursor': { borderLeft: '2px solid var(--accent)', marginLeft: '-1px' },
  '.cm-placeholder': { color: 'var(--text-muted)' },
  '.cm-activeLine': { backgroundColor: 'color-mix(in srgb, var(--hover) 55%, transparent)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
    background: 'var(--selection)',
  },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--pressed)', outline: '1px solid var(--border-strong)' },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'var(--danger-soft)' },
  '.cm-specialChar': { color: 'var(--danger)' },
  '.cm-panels': { display: 'none' },
  '.cm-searchMatch': { background: 'var(--match)', borderRadius: '2px' },
  '.cm-searchMatch-selected': { background: 'var(--match)', outline: '1px solid var(--warning)' },

  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--syntax-comment)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '32px', padding: '0 10px 0 0', fontSize: 'var(--text-small)' },
  '.cm-activeLineGutter': { background: 'none', color: 'var(--text)' },
  '.cm-lineNumbers .cm-runExtent': { boxShadow: 'inset -2px 0 var(--accent)' },
  '.cm-gutter-lint': { width: '18px' },
  '.cm-gutter-lint .cm-gutterElement': { padding: '7px 0 0 9px' },
  '.cm-lint-marker': { width: '7px', height: '7px', borderRadius: '50%' },
  '.cm-lint-marker-error': { content: 'normal', background: 'var(--danger)' },
  '.cm-lint-marker-warning': { content: 'normal', background: 'var(--measure-scale)' },
  '.cm-lintRange-error': wavy('var(--danger)'),
  '.cm-lintRange-warning': wavy('var(--measure-scale)'),

  '.cm-tooltip': {
    border: '1px solid var(--border)',
    borderRadius: 'var(--radius)',
    background: 'var(--surface-raised)',
    boxShadow: 'var(--shadow-menu)',
    fontFamily: 'var(--font-ui)',
  },
  '.cm-tooltip-hover, .cm-tooltip-lint': { maxWidth: '460px', overflow: 'hidden' },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--border)' },
  '.cm-diagnostic': { margin: '0', padding: SPACING },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--danger)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--measure-scale)' },
  '.cm-explanation': { padding: SPACING },
  '.cm-explanation code': { display: 'block', fontWeight: '600' },

  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    minWidth: '220px',
    maxWidth: '440px',
    maxHeight: '248px',
    padding: 'var(--space-1)',
    fontFamily: 'var(--font-mono)',
    fontVariantLigatures: 'none',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
    padding: '0 var(--space-2) 0 var(--space-1)',
    borderRadius: 'var(--radius-small)',
    lineHeight: '24px',
  },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent-soft)', color: 'var(--text)' },
  '.cm-completionMatchedText': { color: 'var(--accent)', fontWeight: '700', textDecoration: 'none' },
  '.cm-completionDetail': {
    marginLeft: 'var(--space-3)',
    color: 'var(--text-muted)',
    font: 'var(--text-small) var(--font-ui)',
  },
  '.cm-tooltip.cm-completionInfo': { maxWidth: '280px !important', margin: '0 var(--space-1)', padding: SPACING },
  '.cm-completionIcon': { width: '16px', paddingRight: '6px', fontWeight: '700', opacity: '1' },
  ...badge('command', '›', 'var(--syntax-command)'),
  ...badge('subcommand', '/', 'var(--syntax-subcommand)'),
  ...badge('keyword', 'k', 'var(--syntax-keyword)'),
  ...badge('function', 'ƒ', 'var(--syntax-subcommand)'),
  ...badge('variable', 'x', 'var(--syntax-number)'),
  ...badge('macro', '!', 'var(--syntax-macro)'),
});
