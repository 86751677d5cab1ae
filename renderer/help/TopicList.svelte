<!-- The contents by section, or the results of a search. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Topic } from './topics';

  interface Props {
    topics: readonly Topic[];
    /** Undefined while nothing is searched for. */
    results: readonly Topic[] | undefined;
    current: Topic | undefined;
    onchoose: (topic: Topic) => void;
  }

  let { topics, results, current, onchoose }: Props = $props();
  const listed = $derived(topics.filter(({ entry }) => entry === undefined));
  const sections = $derived([...new Set(listed.map(({ section }) => section))]);
  let list: HTMLElement;

  $effect(() => {
    if (!current) return;
    void results;
    const marked = list.querySelector('[aria-current=true]');
    marked?.closest('details')?.setAttribute('open', '');
    marked?.scrollIntoView({ block: 'nearest' });
  });
</script>

<nav aria-label="Topics" bind:this={list}>
  {#if results}
    {#each results as topic (topic.id)}
      <button type="button" class="result" aria-current={topic.id === current?.id} onclick={() => onchoose(topic)}>
        <span class="heading"><b>{topic.title}</b> <span class="section">{topic.section}</span></span>
        <span class="summary">{topic.summary}</span>
      </button>
    {/each}
  {:else}
    {#each sections as section (section)}
      <details>
        <summary><ChevronRight size={14} />{section}</summary>
        {#each listed.filter((topic) => topic.section === section) as topic (topic.id)}
          <button type="button" aria-current={topic.page === current?.page} onclick={() => onchoose(topic)}>
            {topic.title}
          </button>
        {/each}
      </details>
    {/each}
  {/if}
</nav>

<style>
  nav {
    flex: 1;
    padding: 0 var(--space-2) var(--space-2);
    overflow: auto;
    scroll-padding: var(--space-6);
  }
  summary,
  button {
    display: flex;
    width: 100%;
    padding: var(--space-1) var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    outline-offset: -2px;
    text-align: left;
  }
  summary {
    position: sticky;
    top: 0;
    align-items: center;
    gap: var(--space-1);
    background: var(--surface-chrome);
    padding: 5px var(--space-1);
    font-weight: 600;
  }
  summary :global(svg) {
    color: var(--text-muted);
  }
  [open] summary :global(svg) {
    rotate: 90deg;
  }
  details button {
    padding-left: 22px;
  }
  summary:hover {
    background: var(--surface-sunken);
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
  details [aria-current='true'] {
    color: var(--accent);
    font-weight: 600;
  }
  .result {
    flex-direction: column;
    padding: 6px var(--space-2);
  }
  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--space-2);
    width: 100%;
  }
  b {
    flex: none;
    font-weight: 600;
  }
  .section,
  .summary {
    max-width: 100%;
    overflow: hidden;
    color: var(--text-muted);
    font-size: var(--text-small);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
