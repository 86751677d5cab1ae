<script lang="ts">
  import { runAction } from '../frame/actions.svelte';
  import { windowState } from '../frame/window-state.svelte';
  import Button from '../ui/Button.svelte';
  import { KIND_ICONS } from './kind-icons';

  const KINDS = { dataset: 'Data', syntax: 'Syntax', output: 'Output' };
  const time = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
</script>

<section aria-label="Recovered work">
  <h2>Recovered work</h2>
  <p>This was never saved. It stays here until you restore or discard it.</p>
  <ul>
    {#each windowState.backups as { id, kind, title, path, changedAt } (id)}
      {@const Glyph = KIND_ICONS[kind]}
      <li aria-label={title} title={path}>
        <Glyph size={17} strokeWidth={1.75} />
        <div><strong>{title}</strong><span>{KINDS[kind]}, {time.format(changedAt)}</span></div>
        <Button variant="quiet" onclick={() => runAction('backup.discard', id)}>Discard</Button>
        <Button variant="primary" onclick={() => runAction('backup.restore', id)}>Restore</Button>
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius-large);
    border: 1px solid var(--border);
    background: var(--surface-chrome);
  }
  h2 {
    color: var(--warning);
    font-size: var(--text-body);
    font-weight: 600;
  }
  p,
  span {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  ul {
    margin: var(--space-2) 0 0;
    padding: 0;
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1) 0;
  }
  li > :global(svg) {
    margin-right: var(--space-1);
    color: var(--warning);
  }
  div {
    display: grid;
    flex: 1;
  }
  strong {
    overflow: hidden;
    font-weight: 550;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
