<!-- Searches every menu of the window, and gives the command that was chosen. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { onMount } from 'svelte';
  import { menuCommands, type ListedCommand } from '../../frame/actions.svelte';
  import { describeShortcut } from '../../ui/shortcuts';
  import { searchCommands } from './search';

  /** Before anything is typed, these menus lead. */
  const LEADING_MENUS = ['Analyze', 'Graphs', 'Transform', 'Data'];

  let { onclose }: { onclose: (command?: ListedCommand) => void } = $props();
  const id = $props.id();
  const place = ({ menus }: ListedCommand): number => [...LEADING_MENUS, menus[0]].indexOf(menus[0]);
  const commands = menuCommands()
    .filter(({ enabled, action }) => enabled && action !== 'palette.open')
    .sort((a, b) => place(a) - place(b));
  let dialog: HTMLDialogElement;
  let query = $state('');
  const matches = $derived(searchCommands(commands, query));
  let current = $derived(matches.length > 0 ? 0 : -1);

  onMount(() => dialog.showModal());

  /** Closing it first gives the focus back to where the command is to act. */
  function finish(command?: ListedCommand): void {
    dialog.close();
    onclose(command);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing || matches.length === 0) return;
    if (step) {
      current = (current + step + matches.length) % matches.length;
      document.getElementById(`${id}-${current}`)?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter') finish(matches[current].command);
    else return;
    event.preventDefault();
  }
</script>

<dialog
  class="screen-only"
  aria-label="Find a command"
  bind:this={dialog}
  oncancel={() => finish()}
  onclick={({ target }) => target === dialog && finish()}
>
  <div class="search">
    <Search size={17} />
    <input
      role="combobox"
      aria-label="Command"
      aria-expanded={matches.length > 0}
      aria-controls={id}
      aria-activedescendant={current >= 0 ? `${id}-${current}` : undefined}
      placeholder="Find an analysis or a command, such as “chi square”"
      autocomplete="off"
      spellcheck="false"
      bind:value={query}
      {onkeydown}
    />
  </div>
  <div {id} role="listbox" aria-label="Commands" hidden={matches.length === 0}>
    {#each matches as { command, keyword }, i (command)}
      <!-- svelte-ignore a11y_click_events_have_key_events (the keys are handled in the search field) -->
      <div
        id="{id}-{i}"
        role="option"
        tabindex="-1"
        aria-selected={i === current}
        onpointermove={() => (current = i)}
        onclick={() => finish(command)}
      >
        <span class="label">{command.label.replace(/…$/, '')}</span>
        {#if keyword}<span class="keyword">{keyword}</span>{/if}
        <span class="menus">{command.menus.join(' › ')}</span>
        {#if command.shortcut}<kbd>{describeShortcut(command.shortcut)}</kbd>{/if}
      </div>
    {/each}
  </div>
  {#if matches.length === 0}<p role="status">No command here matches “{query}”.</p>{/if}
</dialog>

<style>
  dialog {
    width: 620px;
    max-width: calc(100vw - 32px);
    margin-top: 12vh;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow-dialog);
    color: var(--text);
  }
  dialog::backdrop {
    background: var(--backdrop, rgb(12 16 22 / 24%));
  }
  .search {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 0 var(--space-4);
    border-bottom: 1px solid var(--border);
    color: var(--text-muted);
  }
  input {
    flex: 1;
    height: 48px;
    border: 0;
    outline: none;
    background: none;
    color: var(--text);
    font-size: var(--text-large);
  }
  [role='listbox'] {
    max-height: min(404px, 60vh);
    padding: 6px;
    overflow: hidden auto;
    scroll-padding: 6px;
  }
  [role='option'] {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 34px;
    padding: 0 10px;
    border-radius: var(--radius);
    outline: none;
    white-space: nowrap;
  }
  [aria-selected='true'] {
    background: var(--accent-soft);
  }
  .label,
  .menus {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .label {
    font-weight: 500;
  }
  .keyword {
    color: var(--accent);
    font-size: var(--text-small);
  }
  .menus {
    flex: 1;
    text-align: right;
  }
  .menus,
  kbd {
    color: var(--text-muted);
    font: var(--text-small) var(--font-ui);
  }
  kbd {
    padding: 1px 5px;
    border: 1px solid var(--border);
    border-radius: var(--radius-small);
  }
  p {
    padding: var(--space-5);
    color: var(--text-muted);
    text-align: center;
    overflow-wrap: anywhere;
  }
</style>
