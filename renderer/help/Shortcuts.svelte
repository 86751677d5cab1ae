<!-- The shortcuts of the menus, as main declares them, and the keys that no menu shows. -->
<script lang="ts">
  import type { ShortcutEntry } from '../../main/app/protocol/menus';
  import type { WindowKind } from '../../main/app/protocol/windows';
  import { request } from '../frame/bridge';
  import { describeShortcut } from '../ui/shortcuts';
  import DefinitionList from './DefinitionList.svelte';

  const KINDS = ['dataset', 'syntax', 'output'] as const;
  const TITLES = { dataset: 'Data editor', syntax: 'Syntax window', output: 'Output window' };
  const OTHER_KEYS: Partial<Record<WindowKind | 'dialogs', Record<string, string>>> = {
    dataset: { F2: 'Edit the cell', Escape: 'Leave the cell as it was', 'Mod+End': 'Go to the last cell' },
    syntax: {
      'Ctrl+Space': 'Suggest what may come next',
      Tab: 'Take the suggestion, or indent',
      'Alt+Up': 'Move the line up',
      'Alt+Down': 'Move the line down',
      'Escape, Tab': 'Move the focus out of the text',
    },
    dialogs: { 'Mod+Enter': 'OK', Escape: 'Cancel', F1: 'Help on its command' },
  };

  function sectionsOf(entries: readonly ShortcutEntry[]): [string, { shortcut: string; summary: string }[]][] {
    const isCommon = ({ windows }: ShortcutEntry): boolean => KINDS.every((kind) => windows.includes(kind));
    const rows = (fits: (entry: ShortcutEntry) => boolean, others = {}): { shortcut: string; summary: string }[] => [
      ...entries.filter(fits).map(({ shortcut, path }) => ({ shortcut, summary: path.join(' › ').replace('…', '') })),
      ...Object.entries<string>(others).map(([shortcut, summary]) => ({ shortcut, summary })),
    ];
    const ofKind = (kind: WindowKind): ReturnType<typeof rows> =>
      rows((entry) => !isCommon(entry) && entry.windows.includes(kind), OTHER_KEYS[kind]);
    return [
      ['All windows', rows(isCommon)],
      ...KINDS.map((kind): [string, ReturnType<typeof rows>] => [TITLES[kind], ofKind(kind)]),
      ['Dialogs', rows(() => false, OTHER_KEYS.dialogs)],
    ];
  }
</script>

<h2>Keyboard shortcuts</h2>
{#await request('menus.shortcuts', undefined) then entries}
  {#each sectionsOf(entries).filter(([, rows]) => rows.length > 0) as [title, rows] (title)}
    <h3>{title}</h3>
    <DefinitionList {rows}>
      {#snippet term({ shortcut })}<kbd>{describeShortcut(shortcut)}</kbd>{/snippet}
    </DefinitionList>
  {/each}
{/await}

<style>
  kbd {
    padding: 2px 6px;
    border: 1px solid var(--border);
    border-radius: var(--radius-small);
    background: var(--surface-chrome);
    font: 500 var(--text-small) var(--font-ui);
  }
</style>
