<!-- Browses the variables with all that is known about each. It answers with the position of the one to go to. -->
<script lang="ts">
  import { formatToString } from '../../../engine/values/format-spec';
  import { displayValue } from '../../../engine/values/format-value';
  import { isUserMissing } from '../../../engine/values/missing';
  import type { Variable } from '../../../engine/values/variable';
  import SummaryPane from '../../data/variables/SummaryPane.svelte';
  import { kindOf } from '../../data/variables/type-names';
  import { missingText, sortedLabels } from '../../data/variables/value-lists';
  import { request } from '../../frame/bridge';
  import { dataset } from '../../frame/dataset.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { capitalized } from '../../ui/text';
  import { variableTest } from '../../ui/variable-search';
  import VariableList from '../components/VariableList.svelte';

  let { onclose }: { onclose: (position?: number) => void } = $props();
  let query = $state('');
  let list: VariableList;

  const found = $derived(dataset.variables.filter(variableTest(query)));
  let selection: readonly number[] = $derived(found.length ? [0] : []);
  const variable: Variable | undefined = $derived(found[selection[0]]);

  function properties(one: Variable): [string, string][] {
    return [
      ['Position', `${dataset.variables.indexOf(one) + 1} of ${dataset.variables.length}`],
      ['Type', `${kindOf(one.print.type).name} (${formatToString(one.print)})`],
      ['Measure', capitalized(one.measure)],
      ['Role', capitalized(one.role)],
      ['Missing values', missingText(one, dataset.formats) || 'None'],
      ...[...one.attributes].map(([name, values]): [string, string] => [name, values.join(', ')]),
    ];
  }

  function goTo(): void {
    if (variable) onclose(dataset.variables.indexOf(variable));
  }

  async function paste(): Promise<void> {
    const names = selection.map((place) => found[place].name).join(' ');
    onclose();
    await request('syntax.paste', names);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    list.focusAt(0);
  }
</script>

<Dialog title="Variables" width={860} height={640} flush onclose={() => onclose()} onsubmit={goTo}>
  <div class="panes">
    <div class="source">
      <TextField
        label="Search variables"
        hideLabel
        placeholder="Search variables"
        data-autofocus
        bind:value={query}
        {onkeydown}
      />
      <VariableList
        label="Variables"
        variables={found}
        placeholder="No variable matches."
        bind:this={list}
        bind:selection
        onchoose={goTo}
        ondrag={() => undefined}
      />
    </div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <section class="selectable" aria-label="Definition" tabindex="0">
      {#if variable}
        <h3>Definition</h3>
        <dl>
          {#each properties(variable) as [name, text], i (i)}<dt>{name}</dt>
            <dd>{text}</dd>{/each}
        </dl>
        {#if variable.valueLabels.size}
          <h3>Value labels</h3>
          <dl>
            {#each sortedLabels(variable) as [value, text] (value)}
              <dt>{displayValue(value, variable.print, dataset.formats)}</dt>
              <dd>
                {text}
                {#if isUserMissing(variable.missing, value)}<span>(missing)</span>{/if}
              </dd>
            {/each}
          </dl>
        {/if}
      {/if}
    </section>
    {#if variable}<SummaryPane {variable} />{/if}
  </div>
  {#snippet footer()}
    <span class="gap"></span>
    <Button onclick={() => onclose()}>Close</Button>
    <Button disabled={!variable} title="Put the selected names in a syntax window" onclick={paste}>Paste</Button>
    <Button type="submit" variant="primary" disabled={!variable}>Go To</Button>
  {/snippet}
</Dialog>

<style>
  .source {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: var(--space-1);
    width: 270px;
    padding: var(--space-3) var(--space-2) var(--space-1);
    border-right: 1px solid var(--border);
    background: var(--surface-chrome);
  }
  section {
    flex: 1;
    padding: var(--space-3) var(--space-4);
    overflow: hidden auto;
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }
  h3 {
    font-size: inherit;
    font-weight: 600;
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(50%) 1fr;
    gap: var(--space-1) var(--space-4);
    margin: var(--space-2) 0 var(--space-5);
  }
  dt,
  dd span {
    color: var(--text-muted);
  }
  dd {
    margin: 0;
  }
  .gap {
    flex: 1;
  }
</style>
