<!-- A message with the colour and the icon of its severity. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Notice } from '../../main/app/protocol/windows';
  import { SEVERITY_ICONS } from './severity-icons';

  let { severity, children, actions }: { severity: Notice['severity']; children: Snippet; actions?: Snippet } =
    $props();
  const Glyph = $derived(SEVERITY_ICONS[severity]);
</script>

<div class="banner {severity}" role={severity === 'error' || severity === 'warning' ? 'alert' : 'status'}>
  <span class="glyph"><Glyph size={16} /></span>
  <div class="text selectable">{@render children()}</div>
  {@render actions?.()}
</div>

<style>
  .banner {
    display: flex;
    flex: none;
    align-items: flex-start;
    gap: var(--space-2);
    padding: 6px 6px 6px var(--space-3);
    border-radius: var(--banner-radius, var(--radius));
    background: var(--accent-soft);
    --tone: var(--accent);
  }
  .error {
    background: var(--danger-soft);
    --tone: var(--danger);
  }
  .warning {
    background: var(--warning-soft);
    --tone: var(--warning);
  }
  .success {
    background: var(--success-soft);
    --tone: var(--success);
  }
  .glyph {
    display: flex;
    margin-top: 6px;
    color: var(--tone);
  }
  .text {
    flex: 1;
    min-width: 0;
    padding: 5px 0 4px;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
