<script lang="ts">
  import {
    closeSearchPanel,
    findNext,
    findPrevious,
    openSearchPanel,
    replaceAll,
    replaceNext,
    SearchQuery,
    setSearchQuery,
  } from '@codemirror/search';
  import type { Command } from '@codemirror/view';
  import CaseSensitive from '@lucide/svelte/icons/case-sensitive';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Regex from '@lucide/svelte/icons/regex';
  import Replace from '@lucide/svelte/icons/replace';
  import WholeWord from '@lucide/svelte/icons/whole-word';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import { registerActions } from '../frame/actions.svelte';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { SyntaxEditor } from './editor/syntax-editor.svelte';

  const MOST_COUNTED = 2000;
  const OPTIONS = [
    { key: 'caseSensitive', icon: CaseSensitive, label: 'Match case' },
    { key: 'wholeWord', icon: WholeWord, label: 'Whole words' },
    { key: 'regexp', icon: Regex, label: 'Regular expression' },
  ] as const;

  let { editor }: { editor: SyntaxEditor } = $props();
  let isOpen = $state(false);
  let replacing = $state(false);
  let field = $state<HTMLInputElement>();
  const entered = $state({ search: '', replace: '', caseSensitive: false, wholeWord: false, regexp: false });

  const query = $derived(new SearchQuery({ ...entered, literal: !entered.regexp }));
  const doc = $derived(editor.state.doc);
  const starts = $derived.by(() => {
    const found: number[] = [];
    const cursor = isOpen && query.valid ? query.getCursor(doc) : undefined;
    for (let step; found.length <= MOST_COUNTED && (step = cursor?.next()) && !step.done;) found.push(step.value.from);
    return found;
  });
  const status = $derived.by(() => {
    if (!query.valid) return entered.search ? 'Not a valid expression' : '';
    if (starts.length === 0) return 'No matches';
    if (starts.length > MOST_COUNTED) return `Over ${MOST_COUNTED} matches`;
    const { from, empty } = editor.state.selection.main;
    const current = empty ? 0 : starts.indexOf(from) + 1;
    return current ? `${current} of ${starts.length}` : `${starts.length} found`;
  });

  const applyQuery = (): void => editor.view.dispatch({ effects: setSearchQuery.of(query) });
  $effect(applyQuery);

  async function open(withReplace: boolean): Promise<void> {
    const { from, to } = editor.state.selection.main;
    if (from < to && doc.lineAt(from).to >= to && document.activeElement !== field)
      entered.search = doc.sliceString(from, to);
    if (!isOpen) openSearchPanel(editor.view);
    applyQuery();
    [isOpen, replacing] = [true, withReplace];
    await tick();
    field?.focus();
    field?.select();
  }

  function close(): void {
    isOpen = false;
    closeSearchPanel(editor.view);
    editor.view.focus();
  }

  const search = (command: Command): unknown => (query.valid ? command(editor.view) : open(replacing));

  function onEnter(event: KeyboardEvent, command: Command): void {
    if (event.key !== 'Enter' || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search(command);
  }

  function closeOnEscape({ key, defaultPrevented, target }: KeyboardEvent): void {
    if (isOpen && key === 'Escape' && !(defaultPrevented || (target as Element).closest('dialog'))) close();
  }

  registerActions({
    'edit.find': { run: () => open(false) },
    'edit.replace': { run: () => open(true) },
    'edit.findNext': { run: () => search(findNext) },
    'edit.findPrevious': { run: () => search(findPrevious) },
  });
</script>

<svelte:window onkeydown={closeOnEscape} />

{#if isOpen}
  {@const disabled = starts.length === 0}
  <div class="bar screen-only" role="search">
    <TextField
      label="Find"
      hideLabel
      placeholder="Find"
      bind:value={entered.search}
      bind:element={field}
      onkeydown={(event) => onEnter(event, event.shiftKey ? findPrevious : findNext)}
    />
    <div class="row">
      <IconButton icon={ChevronUp} label="Previous match" {disabled} onclick={() => search(findPrevious)} />
      <IconButton icon={ChevronDown} label="Next match" {disabled} onclick={() => search(findNext)} />
      {#each OPTIONS as { key, icon, label } (key)}
        <IconButton {icon} {label} pressed={entered[key]} onclick={() => (entered[key] = !entered[key])} />
      {/each}
      <span role="status">{status}</span>
      <IconButton icon={Replace} label="Show replace" pressed={replacing} onclick={() => (replacing = !replacing)} />
      <IconButton icon={X} label="Close find" onclick={close} />
    </div>
    {#if replacing}
      <TextField
        label="Replace with"
        hideLabel
        placeholder="Replace with"
        bind:value={entered.replace}
        onkeydown={(event) => onEnter(event, replaceNext)}
      />
      <div class="row buttons">
        <Button {disabled} onclick={() => search(replaceNext)}>Replace</Button>
        <Button {disabled} onclick={() => search(replaceAll)}>Replace All</Button>
      </div>
    {/if}
  </div>
{/if}

<style>
  .bar {
    display: grid;
    grid-template-columns: minmax(120px, 280px) 1fr;
    gap: 6px var(--space-2);
    padding: 6px var(--space-2) 6px var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface-chrome);
  }
  .row {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  .buttons {
    gap: var(--space-2);
  }
  span {
    flex: 1;
    padding: 0 var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-small);
    white-space: nowrap;
  }
</style>
