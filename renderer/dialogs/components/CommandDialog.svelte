<!-- Draws any declared dialog: the variable list, the fields, and the preview above the syntax. -->
<script lang="ts" module>
  import type { AnyState } from '../framework/fields';

  export interface Answer {
    /** `add` runs a reopened analysis without replacing its earlier output. */
    readonly button: 'ok' | 'add' | 'paste' | 'cancel';
    readonly state: AnyState;
    readonly syntax?: string;
  }
</script>

<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import Columns from '@lucide/svelte/icons/columns-2';
  import Info from '@lucide/svelte/icons/info';
  import Widen from '@lucide/svelte/icons/maximize-2';
  import Narrow from '@lucide/svelte/icons/minimize-2';
  import { untrack } from 'svelte';
  import { runAction } from '../../frame/actions.svelte';
  import { dataset } from '../../frame/dataset.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import type { DialogDefinition } from '../framework/dialog';
  import { dataContext, readDialog, startingState } from '../framework/state';
  import FieldView from './FieldView.svelte';
  import FormSection from './FormSection.svelte';
  import { providePicker } from './picker.svelte';
  import SourceList from './SourceList.svelte';
  import SyntaxPane from './SyntaxPane.svelte';

  const LIST_WIDTH = 212;
  const FORM_WIDTH = 368;
  const LARGE = { width: 1440, height: 900 };
  const CASES = { width: 440, height: 720 };
  const SMALL_HEIGHT = 620;

  interface Props {
    definition: DialogDefinition;
    earlier?: AnyState;
    /** Whether OK replaces the output that it was reopened from. */
    replacing?: boolean;
    onclose: (answer?: Answer) => void;
  }

  let { definition, earlier, replacing, onclose }: Props = $props();
  const picker = providePicker();
  const data = $derived(dataContext(dataset.dictionary!, dataset.caseCount));
  let entered = $state.raw(untrack(() => startingState(definition, data, earlier)));
  let isWide = $state(false);
  let resets = $state(0);

  const { fields, preview } = $derived(definition);
  const reading = $derived(readDialog(definition, entered, data));
  /** The error that the engine met in trying the present syntax out. */
  let objection = $state<string>();
  const syntax = $derived(reading.syntax);
  const fault = $derived(reading.fault ?? objection);
  const casesRequest = $derived(
    syntax === undefined ? undefined : { syntax, ...definition.cases?.(reading.state, data) },
  );
  const hasResults = $derived(Boolean(preview ?? definition.cases ?? definition.aside));
  const previewSyntax = $derived(fault ? undefined : preview?.(reading.state, data));
  const hasList = $derived(
    definition.variableList ??
      Object.values(fields).some(({ kind }) => kind.startsWith('variable') || kind === 'custom'),
  );
  const formWidth = $derived(definition.formWidth ?? (preview ? FORM_WIDTH : 460));
  const size = $derived(
    preview
      ? LARGE
      : {
          width: Math.max(600, formWidth + (hasList ? LIST_WIDTH : 0) + (hasResults ? CASES.width : 0)),
          height: definition.height ?? (hasResults ? CASES.height : hasList ? SMALL_HEIGHT : undefined),
        },
  );
  const keysIn = (title?: string): string[] =>
    reading.shown.filter((key) => fields[key].section === title && key !== definition.aside);
  const titles = $derived([...new Set(reading.shown.flatMap((key) => fields[key].section ?? []))]);
  const opened = $state<Record<string, boolean>>({});
  const firstTitle = $derived(definition.openSection ?? Object.values(fields).find(({ section }) => section)?.section);
  const isChanged = (key: string): boolean => JSON.stringify(entered[key]) !== JSON.stringify(fields[key].initial);

  function change(key: string, value: unknown): void {
    // A custom field may hand over reactive state, which cannot cross to another process.
    entered = { ...entered, [key]: fields[key].kind === 'custom' ? $state.snapshot(value) : value };
    picker.refusal = undefined;
  }

  function reset(): void {
    entered = startingState(definition, data);
    picker.refusal = undefined;
    resets++;
  }

  function close(button: Answer['button']): void {
    if (button === 'cancel' || !fault) onclose({ button, state: entered, syntax });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'F1') void runAction('help.command', definition.command);
    else if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) close('ok');
    else return;
    event.preventDefault();
  }
</script>

{#snippet controls(keys: string[])}
  {#each keys as key (key)}
    <FieldView
      field={fields[key]}
      value={entered[key]}
      form={reading.state}
      {data}
      onchange={(value) => change(key, value)}
    />
  {/each}
{/snippet}

<Dialog title={definition.title} {...size} flush onclose={() => close('cancel')} onsubmit={() => close('ok')}>
  <div class="panes" role="presentation" {onkeydown}>
    {#if hasList}
      <div class="source" class:away={isWide} style:width="{LIST_WIDTH}px">
        <SourceList variables={data.dictionary.variables} />
      </div>
    {/if}
    <div class="form" class:fixed={hasResults} style:width={hasResults ? `${formWidth}px` : undefined}>
      {#key resets}
        <div class="main">
          {#if !hasResults}<p class="summary">{definition.summary}</p>{/if}
          {@render controls(keysIn())}
        </div>
        {#each titles as title (title)}
          <FormSection
            {title}
            changed={keysIn(title).some(isChanged)}
            bind:open={() => opened[title] ?? title === firstTitle, (open) => (opened[title] = open)}
          >
            {@render controls(keysIn(title))}
          </FormSection>
        {/each}
      {/key}
    </div>
    {#if preview}
      <div class="results">
        {#await import('./PreviewPane.svelte') then { default: PreviewPane }}
          <PreviewPane syntax={previewSyntax} summary={definition.summary} />
        {/await}
        <SyntaxPane {syntax} fitted />
        {#if hasList}
          <div class="widen">
            <IconButton
              icon={isWide ? Narrow : Widen}
              label={isWide ? 'Show the variable list' : 'Widen the preview'}
              onclick={() => (isWide = !isWide)}
            />
          </div>
        {/if}
      </div>
    {:else if definition.aside}
      <div class="results">
        {#if reading.shown.includes(definition.aside)}
          <div class="aside">{@render controls([definition.aside])}</div>
        {:else}
          <EmptyState icon={Columns} title={fields[definition.aside].label}>{definition.summary}</EmptyState>
        {/if}
        <SyntaxPane {syntax} />
      </div>
    {:else if hasResults}
      <div class="results">
        {#await import('./CasesPane.svelte') then { default: CasesPane }}
          <CasesPane request={casesRequest} summary={definition.summary} onobjection={(text) => (objection = text)} />
        {/await}
        <SyntaxPane {syntax} />
      </div>
    {/if}
  </div>
  {#if !hasResults}<SyntaxPane {syntax} />{/if}
  {#snippet footer()}
    {@const advice = picker.refusal ?? fault}
    <Button variant="quiet" icon={CircleHelp} onclick={() => runAction('help.command', definition.command)}>
      Help
    </Button>
    <Button variant="quiet" onclick={reset}>Reset</Button>
    <p class="advice" role="status" aria-label="What is missing">
      {#if advice}<Info size={14} /><span>{advice}</span>{/if}
    </p>
    <Button onclick={() => close('cancel')}>Cancel</Button>
    <Button disabled={Boolean(fault)} title="Put the syntax in a syntax window" onclick={() => close('paste')}>
      Paste
    </Button>
    {#if replacing}
      <Button disabled={!syntax} title="Keep the earlier results too" onclick={() => close('add')}>Add as New</Button>
    {/if}
    <Button
      type="submit"
      variant="primary"
      disabled={Boolean(fault)}
      title={replacing ? 'Replace the earlier results' : undefined}
    >
      OK
    </Button>
  {/snippet}
</Dialog>

<style>
  .source,
  .results {
    display: flex;
    flex-direction: column;
  }
  .source {
    flex: none;
    padding: var(--space-3) var(--space-1) var(--space-1) var(--space-2);
    border-right: 1px solid var(--border);
    background: var(--surface-chrome);
  }
  .form {
    flex: 1;
    min-width: 0;
    overflow: hidden auto;
  }
  .fixed {
    flex: none;
    scrollbar-gutter: stable;
  }
  .main {
    padding: var(--space-3) var(--space-4) var(--space-4);
  }
  .summary {
    margin-bottom: var(--space-3);
    color: var(--text-muted);
  }
  .source.away {
    display: none;
  }
  /* In the title bar, beside the button that closes. */
  .widen {
    position: absolute;
    top: var(--space-3);
    right: 44px;
  }
  .results {
    flex: 1;
    justify-content: flex-end;
    min-width: 0;
    border-left: 1px solid var(--border);
  }
  .aside,
  .aside > :global(.entry) {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .advice {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: flex-end;
    gap: 6px;
    min-width: 0;
    margin: -6px var(--space-1);
    color: var(--warning);
    font-size: var(--text-small);
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
</style>
