<script lang="ts">
  import type { Message } from '../../../engine/output/item';
  import type { SourceLocation } from '../../../engine/values/user-error';
  import { SEVERITY_ICONS } from '../../ui/severity-icons';
  import { fileNameOf } from '../../ui/text';

  const NAMES = { error: 'Error', warning: 'Warning', note: 'Note' };

  let { message, onreveal }: { message: Message; onreveal?: (location: SourceLocation) => void } = $props();
  const { severity, command, location } = $derived(message);
  const Glyph = $derived(SEVERITY_ICONS[severity]);

  const describe = ({ file, line }: SourceLocation): string =>
    `${fileNameOf(file)}${line === undefined ? '' : `, line ${line}`}`;
</script>

{#snippet place(at: SourceLocation)}
  {#if onreveal}
    <button type="button" title="Show this place in the syntax" onclick={() => onreveal(at)}>{describe(at)}</button>
  {:else}
    <span class="place">{describe(at)}</span>
  {/if}
{/snippet}

<div class="message selectable {severity}">
  <Glyph size={16} />
  <div>
    <p class="head">
      <strong>{NAMES[severity]}{command ? ` in ${command}` : ''}</strong>
      {#if location}{@render place(location)}{/if}
    </p>
    <p class="text">{message.text}</p>
    {#each location?.expandedFrom ?? [] as call, i (i)}
      <p class="head">In the expansion of {call.macro} {@render place(call.location)}</p>
    {/each}
  </div>
</div>

<style>
  .message {
    display: flex;
    gap: var(--space-2);
    max-width: 640px;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-chrome);
    --tone: var(--text-muted);
  }
  .error {
    background: var(--danger-soft);
    --tone: var(--danger);
  }
  .warning {
    background: var(--warning-soft);
    --tone: var(--warning);
  }
  .message > :global(svg) {
    margin-top: 2px;
    color: var(--tone);
  }
  .head {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-2);
  }
  strong {
    color: var(--tone);
    font-weight: 600;
  }
  .text {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .place {
    color: var(--text-muted);
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    text-decoration: underline;
    text-underline-offset: 2px;
    cursor: pointer;
  }
</style>
