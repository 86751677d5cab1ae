<!-- The variables of two datasets side by side: which go together, and which are kept. -->
<script lang="ts">
  import { countOf } from '../../../engine/values/count-of';
  import MeasureIcon from '../../ui/MeasureIcon.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { CustomProps } from '../framework/fields';
  import {
    planMerge,
    sameType,
    type MergeKind,
    type MergeLine,
    type MergeState,
    type OtherVariable,
    type Pairing,
  } from './merge-plan';

  const MOST_LINES = 150;

  let { label, value, onchange, form, data, kind }: CustomProps<Pairing, MergeState> & { kind: MergeKind } = $props();
  let query = $state('');

  const lines = $derived(planMerge(kind, { ...form, pairing: value }, data));
  const isPaired = ({ here, there }: MergeLine): boolean => Boolean(here && there);
  const isRenamed = ({ name, here, there }: MergeLine): boolean => !here && name !== there!.name;
  const groups = $derived.by(() => {
    const sought = query.trim().toLowerCase();
    const found = lines.filter(({ name, there }) => `${name} ${there?.name ?? ''}`.toLowerCase().includes(sought));
    const paired = { title: kind === 'cases' ? 'Paired' : 'Keys', members: found.filter(isPaired) };
    const others = [
      { title: 'Only in the other data', members: found.filter((line) => !line.here && !isRenamed(line)) },
      {
        title: kind === 'cases' ? 'Same name, other type' : 'Names that this dataset has too',
        members: found.filter(isRenamed),
      },
      {
        title: kind === 'cases' ? 'Only in this dataset' : 'From this dataset',
        members: found.filter(({ there }) => !there),
      },
    ];
    return (kind === 'cases' ? [...others, paired] : [paired, ...others]).filter(({ members }) => members.length);
  });
  const unpaired = $derived.by(() => {
    const clashing = new Set(lines.filter(isRenamed).map(({ there }) => data.lookup(there!.name)));
    return lines.flatMap(({ here, there, isKey }) =>
      here && !there && !clashing.has(here) && (isKey || kind === 'cases') ? here : [],
    );
  });

  function partnersFor({ here, there }: MergeLine): string[] {
    if (!there || data.lookup(there.name)) return [];
    return [...(here ? [here] : []), ...unpaired.filter((one) => sameType(one, there))]
      .slice(0, MOST_LINES)
      .map(({ name }) => name);
  }

  function pair(there: string, here: string): void {
    const others = value.pairs.filter(([name]) => name !== there);
    onchange({ ...value, pairs: here ? [...others, [there, here]] : others });
  }

  function keep(members: readonly MergeLine[], kept: boolean): void {
    const flipped = new Set(members.filter((line) => !line.isKey && line.kept !== kept).map(({ key }) => key));
    const before = new Set(value.toggled);
    onchange({ ...value, toggled: [...before, ...flipped].filter((key) => before.has(key) !== flipped.has(key)) });
  }
</script>

{#snippet named(variable: OtherVariable | undefined, note = variable?.label)}
  <span class="variable">
    {#if variable}<MeasureIcon {variable} /><b>{variable.name}</b><i>{note}</i>{/if}
  </span>
{/snippet}

<div class="heading">
  <span>{label}</span>
  <span class="total">{lines.filter(({ kept }) => kept).length.toLocaleString('en')} kept</span>
  <TextField
    label="Search the merged variables"
    hideLabel
    placeholder="Search"
    bind:value={query}
    onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
  />
</div>
<div class="lines" role="group" aria-label={label}>
  <div class="line columns"><span></span><span>This dataset</span><span>Other data</span></div>
  {#each groups as { title, members } (title)}
    {@const keptCount = members.filter(({ kept }) => kept).length}
    <label class="line group">
      <input
        type="checkbox"
        checked={keptCount === members.length}
        indeterminate={keptCount > 0 && keptCount < members.length}
        disabled={members.every(({ isKey }) => isKey)}
        onchange={(event) => keep(members, event.currentTarget.checked)}
      />
      <span>{title} <i>{members.length.toLocaleString('en')}</i></span>
    </label>
    {#each members.slice(0, MOST_LINES) as line (line.key)}
      {@const partners = partnersFor(line)}
      <div class="line" class:dropped={!line.kept}>
        <input
          type="checkbox"
          aria-label="Keep {line.name}"
          checked={line.kept}
          disabled={line.isKey}
          onchange={(event) => keep([line], event.currentTarget.checked)}
        />
        {#if partners.length}
          <Select
            label="Partner of {line.there!.name}"
            hideLabel
            options={['', ...partners].map((name) => ({ value: name, label: name || 'Not paired' }))}
            value={line.here?.name ?? ''}
            onchange={(name) => pair(line.there!.name, name)}
          />
        {:else}
          {@render named(line.here)}
        {/if}
        {@render named(line.there, isRenamed(line) && line.kept ? `becomes ${line.name}` : line.there?.label)}
      </div>
    {/each}
    {#if members.length > MOST_LINES}<p>
        Search to see the other {countOf(members.length - MOST_LINES, 'variable')}.
      </p>{/if}
  {:else}
    <p>No variable matches.</p>
  {/each}
</div>

<style>
  .heading {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    font-weight: 600;
  }
  .heading > :global(.field) {
    width: 150px;
    font-weight: 400;
  }
  .total {
    flex: 1;
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 400;
  }
  .lines {
    position: relative;
    flex: 1;
    overflow: hidden auto;
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
  .line {
    display: grid;
    grid-template-columns: 16px minmax(0, 1fr) minmax(0, 1fr);
    align-items: center;
    gap: var(--space-2);
    min-height: 26px;
    padding: 1px var(--space-3);
  }
  .line :global(select) {
    height: 24px;
  }
  input {
    margin: 0;
  }
  .columns {
    position: sticky;
    z-index: 1;
    top: 0;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .group {
    background: var(--surface-chrome);
    font-weight: 600;
  }
  .group span {
    grid-column: 2 / -1;
  }
  .variable {
    display: flex;
    align-items: center;
    gap: 6px;
    white-space: nowrap;
  }
  b,
  i {
    overflow: hidden;
    font-style: normal;
    font-weight: 400;
    text-overflow: ellipsis;
  }
  i,
  p {
    flex: 1;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  p {
    padding: var(--space-1) var(--space-2);
  }
  b {
    font-weight: 500;
  }
  .group i {
    margin-left: var(--space-1);
  }
  .dropped b {
    color: var(--text-muted);
    text-decoration: line-through;
  }
</style>
