<!-- What a command declares about itself. -->
<script lang="ts">
  import { subcommandUsage, type CommandDescription } from '../../engine/syntax/subcommands';
  import Code from '../syntax/Code.svelte';
  import Usage from './Usage.svelte';

  const MOST_IN_PANE = 24;

  interface Props {
    command: CommandDescription;
    /** The subcommand to mark. */
    subcommand?: string;
    inMatrix?: boolean;
    /** For a narrow pane. */
    compact?: boolean;
  }

  let { command, subcommand, inMatrix, compact }: Props = $props();
  const subcommands = $derived(Object.entries(command.subcommands ?? {}));

  function unlisted(usage = '', keywords: readonly string[] = []): string {
    const named = new Set(usage.match(/!?\w+(\.\w+)*/g));
    const rest = keywords.filter((keyword) => !named.has(keyword));
    return (compact && rest.length > MOST_IN_PANE ? [...rest.slice(0, MOST_IN_PANE), '…'] : rest).join(' ');
  }

  const keywords = $derived(unlisted(command.usage, command.keywords));
</script>

<article class="selectable" class:compact>
  <h2>{command.name}</h2>
  <p class="summary">{command.summary}</p>
  {#if command.usage || subcommands.length === 0}
    <h3>Syntax</h3>
    <div class="box"><Usage name={command.name} role="command" usage={command.usage} /></div>
  {/if}
  {#if command.example}
    <h3>Example</h3>
    <div class="box"><Code text={command.example} {inMatrix} /></div>
  {/if}
  {#if keywords}
    <h3>Keywords</h3>
    <Usage usage={keywords} />
  {/if}
  {#if subcommands.length > 0}
    <h3>Subcommands</h3>
    <ul>
      {#each subcommands as [name, description] (name)}
        {@const usage = subcommandUsage(description)}
        {@const others = unlisted(usage, description.keywords)}
        <li aria-current={name === subcommand}>
          <Usage name="/{name}" role="subcommand" {usage} />
          <p>{description.summary}</p>
          {#if others}<Usage usage="also {others}" />{/if}
        </li>
      {/each}
    </ul>
  {/if}
</article>

<style>
  h2 {
    font-size: var(--text-title);
    font-weight: 600;
  }
  .summary {
    margin-top: var(--space-1);
    font-size: var(--text-large);
  }
  h3 {
    margin: var(--space-5) 0 var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 600;
  }
  .box {
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border-subtle);
    border-radius: var(--radius);
    background: var(--surface-chrome);
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    padding: var(--space-2) 0;
    border-top: 1px solid var(--border-subtle);
  }
  li p {
    margin-top: 2px;
  }
  .compact h2 {
    font-size: var(--text-large);
  }
  .compact .summary {
    font-size: inherit;
  }
  .compact h3 {
    margin: var(--space-4) 0 var(--space-1);
  }
  .compact .box {
    padding: 6px var(--space-2);
    background: var(--surface);
  }
  .compact li {
    margin: 0 calc(-1 * var(--space-2));
    padding: 6px var(--space-2);
    border: 0;
    border-radius: var(--radius);
  }
  .compact li p {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  li[aria-current='true'] {
    background: var(--accent-soft);
  }
</style>
