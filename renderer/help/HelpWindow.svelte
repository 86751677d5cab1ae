<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import SquarePen from '@lucide/svelte/icons/square-pen';
  import { registerActions } from '../frame/actions.svelte';
  import { listen, request } from '../frame/bridge';
  import { commandGroups } from '../syntax/catalogue.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import TextField from '../ui/TextField.svelte';
  import CommandPage from './CommandPage.svelte';
  import DefinitionList from './DefinitionList.svelte';
  import Introduction from './Introduction.svelte';
  import Shortcuts from './Shortcuts.svelte';
  import TopicList from './TopicList.svelte';
  import { listTopics, searchTopics } from './topics';
  import Usage from './Usage.svelte';

  const MOST_RESULTS = 80;

  let query = $state('');
  let chosen = $state('Writing syntax');
  let field = $state<HTMLInputElement>();
  let reader: HTMLElement;

  const topics = $derived(listTopics(commandGroups()));
  const results = $derived(query.trim() ? searchTopics(topics, query).slice(0, MOST_RESULTS) : undefined);
  const topic = $derived((results ?? topics).find(({ id }) => id === chosen) ?? results?.[0]);
  const page = $derived(topic?.page);

  $effect(() => {
    const entry = topic?.entry && reader.querySelector('[aria-current=true]');
    if (entry) entry.scrollIntoView({ block: 'center' });
    else reader.scrollTop = 0;
  });

  function focusSearch(): void {
    field?.focus();
    field?.select();
  }

  function search(text = ''): void {
    chosen = text.trim() ? '' : (topic?.id ?? topics[0].id);
    query = text;
  }

  function step(event: KeyboardEvent): void {
    const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    const listed = results ?? topics.filter(({ entry }) => entry === undefined);
    chosen = listed[listed.findIndex(({ id }) => id === topic?.id) + direction]?.id ?? chosen;
  }

  registerActions({ 'edit.find': { run: focusSearch } });
  listen('help.show', (id) => {
    if (id) [query, chosen] = ['', id];
    focusSearch();
  });
</script>

<div class="panes">
  <div class="side screen-only">
    <div class="search" role="search">
      <TextField
        label="Search the reference"
        hideLabel
        type="search"
        placeholder="Search commands and functions"
        bind:value={() => query, search}
        bind:element={field}
        onkeydown={step}
      />
    </div>
    <TopicList {topics} {results} current={topic} onchoose={({ id }) => (chosen = id)} />
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <section aria-label="Page" tabindex="0" bind:this={reader}>
    {#if topic && page}
      <div class="page" class:prose={page.type !== 'command'}>
        <div class="top">
          <p>{topic.section}</p>
          {#if page.type === 'command' && page.command.example}
            {@const { example } = page.command}
            <Button variant="quiet" icon={SquarePen} onclick={() => request('syntax.paste', example)}>
              Paste Example
            </Button>
          {/if}
        </div>
        {#if page.type === 'command'}
          <CommandPage command={page.command} inMatrix={page.inMatrix} />
        {:else if page.type === 'functions'}
          <h2>{page.title}</h2>
          <DefinitionList rows={page.entries} current={page.entries.find(({ name }) => name === topic.entry)}>
            {#snippet term({ name, signature })}
              <Usage {name} role="function" usage={signature.slice(name.length)} />
            {/snippet}
          </DefinitionList>
        {:else if page.type === 'shortcuts'}
          <Shortcuts />
        {:else}
          <Introduction />
        {/if}
      </div>
    {:else if commandGroups().length > 0}
      <EmptyState icon={SearchX} title={results ? `Nothing matches “${query.trim()}”` : `Ogive has no ${chosen}`}>
        Search for what you want to do, such as “join” or “compare means”.
      </EmptyState>
    {/if}
  </section>
</div>

<style>
  .panes {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .side {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 290px;
    border-right: 1px solid var(--border);
    background: var(--surface-chrome);
  }
  .search {
    padding: var(--space-3);
  }
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    overflow: auto;
    outline-offset: -2px;
  }
  .page {
    width: 100%;
    max-width: 800px;
    margin: 0 auto;
    padding: var(--space-4) var(--space-6) var(--space-6);
  }
  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: var(--control-height);
    color: var(--text-muted);
  }
  .prose :global(h2) {
    font-size: var(--text-title);
    font-weight: 600;
  }
  .prose :global(h3) {
    margin-top: var(--space-5);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 600;
  }
</style>
