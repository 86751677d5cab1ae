<!-- The fallback shell's file chooser. It shows the folders of the machine that Ogive runs on. -->
<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import File from '@lucide/svelte/icons/file';
  import Folder from '@lucide/svelte/icons/folder';
  import { onMount } from 'svelte';
  import type { FileChoice, FolderListing } from '../../main/app/protocol/files';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { request } from './bridge';

  let { choice, onclose }: { choice: FileChoice & { folder: string }; onclose: (path?: string) => void } = $props();
  let listing = $state.raw<FolderListing>();
  let name = $derived(choice.suggestion ?? '');
  let filter = $state(0);
  let error = $state<string>();

  const extensions = $derived(choice.filters[filter]?.extensions ?? ['*']);
  const fits = (file: string): boolean =>
    extensions.some((extension) => extension === '*' || file.toLowerCase().endsWith(`.${extension}`));
  const entries = $derived(listing?.entries.filter((entry) => entry.isFolder || fits(entry.name)) ?? []);
  const types = $derived(
    choice.filters.map(({ name, extensions }, value) => ({
      value,
      label: extensions.length > 3 || extensions[0] === '*' ? name : `${name} (.${extensions.join(', .')})`,
    })),
  );

  function pathOf(entry: string): string {
    const isWhole = /^([/\\]|[A-Za-z]:[/\\])/.test(entry);
    return isWhole ? entry : `${listing?.path ?? choice.folder}${listing?.separator ?? '/'}${entry}`;
  }

  async function browse(folder: string): Promise<void> {
    try {
      listing = await request('files.list', folder);
      error = undefined;
    } catch (failure) {
      error = (failure as Error).message;
    }
  }

  async function accept(): Promise<void> {
    const path = pathOf(name);
    const folder = await request('files.list', path).catch(() => undefined);
    if (!folder) return onclose(path);
    listing = folder;
    name = choice.suggestion ?? '';
  }

  function matchExtension(): void {
    if (choice.mode === 'save' && name && !fits(name)) name = `${name.replace(/\.\w+$/, '')}.${extensions[0]}`;
  }

  onMount(() => void browse(choice.folder));
</script>

<Dialog title={choice.title} width={620} height={520} onclose={() => onclose()} onsubmit={accept}>
  <div class="place">
    <IconButton
      icon={ArrowUp}
      label="Parent folder"
      disabled={!listing?.parent}
      onclick={() => browse(listing!.parent!)}
    />
    <span class="selectable">{listing?.path ?? choice.folder}</span>
  </div>
  <ul aria-label="Files">
    {#each entries as entry (entry.name)}
      <li>
        <button
          type="button"
          class:chosen={entry.name === name}
          onclick={() => (entry.isFolder ? browse(pathOf(entry.name)) : (name = entry.name))}
          ondblclick={() => !entry.isFolder && accept()}
        >
          {#if entry.isFolder}<Folder size={15} />{:else}<File size={15} />{/if}
          {entry.name}
        </button>
      </li>
    {/each}
  </ul>
  <div class="fields">
    <TextField label="File name" {error} data-autofocus bind:value={name} />
    <Select label="Type" options={types} bind:value={filter} onchange={matchExtension} />
  </div>
  {#snippet footer()}
    <Button onclick={() => onclose()}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!name}>{choice.mode === 'open' ? 'Open' : 'Save'}</Button>
  {/snippet}
</Dialog>

<style>
  .place {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    color: var(--text-muted);
    overflow-wrap: anywhere;
  }
  ul {
    flex: 1;
    margin: 0;
    padding: var(--space-1);
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    list-style: none;
  }
  li button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    min-height: 26px;
    border: 0;
    border-radius: var(--radius-small);
    background: none;
    text-align: left;
  }
  li button:hover {
    background: var(--hover);
  }
  li button.chosen {
    background: var(--accent-soft);
  }
  li :global(svg) {
    color: var(--text-muted);
  }
  .fields {
    display: grid;
    grid-template-columns: 1fr 220px;
    gap: var(--space-3);
  }
</style>
