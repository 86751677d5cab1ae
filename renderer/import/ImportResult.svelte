<!-- A file as the present settings read it, with what is doubtful about that. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import FileSearch from '@lucide/svelte/icons/file-search';
  import FileX from '@lucide/svelte/icons/file-x';
  import { countOf } from '../../engine/values/count-of';
  import Code from '../syntax/Code.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { SEVERITY_ICONS } from '../ui/severity-icons';
  import ColumnRuler from './ColumnRuler.svelte';
  import PreviewTable from './PreviewTable.svelte';
  import type { ImportPlan } from './import-plan.svelte';

  const COLUMNS_PER_PAGE = 40;
  const VIEWS = ['Preview', 'File Contents', 'Syntax'];
  /** Notes end by pointing to the assistant, which is where the reader now is. */
  const ADVICE = /\s*[^.]*[Tt]he import assistant.*$/s;

  let { plan, onrefuse }: { plan: ImportPlan; onrefuse: (reason?: string) => void } = $props();
  let view = $state(VIEWS[0]);
  let page = $state(0);

  const fixed = $derived(plan.inspection?.fixed);
  const reading = $derived(plan.fault ? undefined : plan.inspection?.reading);
  const columns = $derived(reading?.settings.columns ?? []);
  const first = $derived(page * COLUMNS_PER_PAGE < columns.length ? page * COLUMNS_PER_PAGE : 0);
  const positions = $derived([...columns.keys()].slice(first, first + COLUMNS_PER_PAGE));
  const remarks = $derived([
    ...(reading?.warnings ?? []).map((text) => ({ text, isWarning: true })),
    ...(reading?.notes ?? []).map(({ text }) => ({ text: text.replace(ADVICE, ''), isWarning: false })),
  ]);
</script>

<div class="result">
  {#if plan.starts && fixed}
    {@const { headerRow = 0, firstCase = 1 } = plan.settings ?? {}}
    <ColumnRuler
      layout={fixed}
      starts={plan.starts.length > 0 ? plan.starts : fixed.starts}
      from={headerRow || firstCase}
      onchange={(starts) => plan.setStarts(starts)}
    />
  {/if}
  {#if reading}
    <div class="bar">
      <Tabs label="View" bind:value={view} tabs={VIEWS.map((name) => ({ value: name, label: name }))} />
      {#if columns.length > COLUMNS_PER_PAGE}
        <span>Columns {first + 1} to {first + positions.length} of {columns.length}</span>
        <IconButton
          icon={ChevronLeft}
          label="Earlier columns"
          disabled={first === 0}
          onclick={() => (page = first / COLUMNS_PER_PAGE - 1)}
        />
        <IconButton
          icon={ChevronRight}
          label="Later columns"
          disabled={first + COLUMNS_PER_PAGE >= columns.length}
          onclick={() => (page = first / COLUMNS_PER_PAGE + 1)}
        />
      {:else}
        <span>{countOf(columns.filter(({ skip }) => !skip).length, 'variable')}</span>
      {/if}
    </div>
    <div class="view" role="tabpanel" aria-label={view} aria-busy={plan.isBusy} tabindex="0">
      {#if view === 'Syntax'}
        <div class="syntax"><Code text={plan.syntax ?? ''} /></div>
      {:else}
        <PreviewTable {plan} {reading} {positions} raw={view !== 'Preview'} {onrefuse} />
      {/if}
    </div>
    {#if remarks.length > 0}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
      <ul class="selectable" aria-label="Notes" tabindex="0">
        {#each remarks as { text, isWarning }, i (i)}
          {@const Glyph = SEVERITY_ICONS[isWarning ? 'warning' : 'note']}
          <li class:warning={isWarning}><Glyph size={14} />{text}</li>
        {/each}
      </ul>
    {/if}
  {:else if plan.fault}
    <EmptyState icon={FileX} title={plan.failure ? 'The file cannot be read' : 'The file cannot be read this way'}>
      <span class="selectable" role="alert">{plan.fault}</span>
    </EmptyState>
  {:else}
    <EmptyState icon={FileSearch} title="Looking through the file…" />
  {/if}
</div>

<style>
  .result {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    background: var(--surface);
  }
  .bar {
    display: flex;
    align-items: center;
    padding: 6px var(--space-2);
    border-bottom: 1px solid var(--border);
    background: var(--surface-chrome);
  }
  .bar span {
    margin: 0 var(--space-2) 0 auto;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .view {
    flex: 1;
    overflow: auto;
    outline-offset: -2px;
  }
  /* Only a wait that would be noticed dims the table. */
  .view[aria-busy='true'] {
    opacity: 0.5;
    transition: opacity 150ms 300ms;
  }
  .syntax {
    padding: var(--space-3) var(--space-4);
  }
  ul {
    flex: none;
    max-height: 26%;
    margin: 0;
    padding: var(--space-2) var(--space-3);
    overflow: auto;
    border-top: 1px solid var(--border);
    color: var(--text-muted);
    font-size: var(--text-small);
    outline-offset: -2px;
  }
  li {
    display: flex;
    gap: var(--space-2);
    padding: 2px 0;
  }
  li :global(svg) {
    margin-top: 2px;
  }
  .warning {
    color: var(--warning);
  }
</style>
