<!-- Shows how a text file or a spreadsheet will be read, lets that be changed, and makes the GET DATA that does it. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import FileSearch from '@lucide/svelte/icons/file-search';
  import FileX from '@lucide/svelte/icons/file-x';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { untrack } from 'svelte';
  import { importSyntax } from '../../engine/syntax/import-settings';
  import { countOf } from '../../engine/values/count-of';
  import { runAction } from '../frame/actions.svelte';
  import { request } from '../frame/bridge';
  import Code from '../syntax/Code.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { fileNameOf } from '../ui/text';
  import { ImportPlan } from './import-plan.svelte';
  import ImportOptions from './ImportOptions.svelte';
  import PreviewTable from './PreviewTable.svelte';

  const COLUMNS_PER_PAGE = 40;
  const VIEWS = ['Preview', 'File Contents', 'Syntax'];
  /** Notes end by pointing to the assistant, which is where the reader now is. */
  const ADVICE = /\s*[^.]*[Tt]he import assistant.*$/s;

  let { file, onclose }: { file: string; onclose: () => void } = $props();
  const plan = new ImportPlan(untrack(() => file));
  const title = $derived(fileNameOf(file));
  let view = $state(VIEWS[0]);
  let page = $state(0);
  let refusal = $state<string>();
  let isImporting = $state(false);
  let resets = $state(0);

  const reading = $derived(plan.fault ? undefined : plan.inspection?.reading);
  const columns = $derived(reading?.settings.columns ?? []);
  const first = $derived(page * COLUMNS_PER_PAGE < columns.length ? page * COLUMNS_PER_PAGE : 0);
  const positions = $derived([...columns.keys()].slice(first, first + COLUMNS_PER_PAGE));
  const remarks = $derived([
    ...(reading?.warnings ?? []).map((text) => ({ text, isWarning: true })),
    ...(reading?.notes ?? []).map(({ text }) => ({ text: text.replace(ADVICE, ''), isWarning: false })),
  ]);

  /** A field that is still being edited counts, so this waits for the engine. */
  async function finalSyntax(): Promise<string | undefined> {
    await plan.settled;
    return reading && importSyntax(reading.settings);
  }

  async function accept(): Promise<void> {
    if (isImporting) return;
    isImporting = true;
    try {
      const syntax = await finalSyntax();
      if (!syntax) return;
      const { errors, stopped, messages } = await request('files.import', { file, syntax });
      if (errors === 0 && !stopped) onclose();
      else refusal = messages.find(({ severity }) => severity === 'error')?.text;
    } finally {
      isImporting = false;
    }
  }

  async function paste(): Promise<void> {
    const syntax = await finalSyntax();
    if (!syntax) return;
    await request('syntax.paste', syntax);
    onclose();
  }

  function reset(): void {
    plan.choose({});
    refusal = undefined;
    resets++;
  }

  const showHelp = (): Promise<void> => runAction('help.command', 'GET DATA');

  /** Enter in a field shows the effect of what was typed, and does not yet import. */
  function onkeydown(event: KeyboardEvent): void {
    const { key, target } = event;
    if (key === 'F1') void showHelp();
    if (key !== 'Enter') return;
    if (target instanceof HTMLInputElement) {
      event.preventDefault();
      target.blur();
      target.focus();
    }
    if (event.ctrlKey || event.metaKey) void accept();
  }
</script>

<Dialog title="Import {title}" width={1240} height={760} flush {onclose} onsubmit={accept}>
  <div class="panes" role="presentation" tabindex="-1" data-autofocus {onkeydown}>
    {#if plan.inspection}
      <div class="options">
        {#key resets}<ImportOptions {plan} inspection={plan.inspection} />{/key}
      </div>
    {/if}
    <div class="result">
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
            <div class="syntax"><Code text={importSyntax(reading.settings)} /></div>
          {:else}
            <PreviewTable {plan} {reading} {positions} raw={view !== 'Preview'} onrefuse={(why) => (refusal = why)} />
          {/if}
        </div>
        {#if remarks.length > 0}
          <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
          <ul class="selectable" aria-label="Notes" tabindex="0">
            {#each remarks as { text, isWarning }, i (i)}
              {@const Glyph = isWarning ? TriangleAlert : Info}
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
  </div>
  {#snippet footer()}
    <Button variant="quiet" icon={CircleHelp} onclick={showHelp}>Help</Button>
    <p role="status">{refusal}</p>
    <Button disabled={Object.keys(plan.overrides).length === 0} onclick={reset}>Reset</Button>
    <Button onclick={onclose}>Cancel</Button>
    <Button disabled={!reading || isImporting} onclick={paste}>Paste</Button>
    <Button type="submit" variant="primary" disabled={!reading || isImporting}>OK</Button>
  {/snippet}
</Dialog>

<style>
  .options {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 9px;
    width: 296px;
    padding: var(--space-3) 20px;
    overflow: auto;
    border-right: 1px solid var(--border);
  }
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
  p {
    flex: 1;
    color: var(--danger);
    font-size: var(--text-small);
    text-align: right;
  }
</style>
