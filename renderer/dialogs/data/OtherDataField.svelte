<!-- Picks the file or the open dataset to merge in, and reads its variables. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { onMount } from 'svelte';
  import type { Variable } from '../../../engine/values/variable';
  import { callEngine, request } from '../../frame/bridge';
  import { windowState } from '../../frame/window-state.svelte';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import Select from '../../ui/Select.svelte';
  import { fileNameOf } from '../../ui/text';
  import type { CustomProps } from '../framework/fields';
  import { NO_OTHER_DATA, type OtherData } from './merge-plan';

  const FILTERS = [
    { name: 'Data', extensions: ['sav', 'zsav', 'por', 'dta', 'sas7bdat', 'xpt', 'csv', 'tsv', 'xlsx', 'xls', 'ods'] },
    { name: 'All files', extensions: ['*'] },
  ];

  let { label, value, onchange }: CustomProps<OtherData> = $props();
  let failure = $state<string>();
  let latest = 0;

  // Syntax can reach a dataset only by its name.
  const open = $derived(windowState.datasets.filter(({ window, name }) => window !== windowState.id && name));
  const options = $derived([
    ...(value.place ? [] : [{ value: '', label: open.length ? 'Choose an open dataset' : 'No other dataset is open' }]),
    ...(value.kind === 'file' ? [{ value: value.place, label: fileNameOf(value.place) }] : []),
    ...open.map(({ name, title }) => ({ value: name, label: title })),
  ]);

  async function variablesOf(kind: OtherData['kind'], place: string): Promise<readonly Variable[]> {
    if (kind === 'file') return callEngine('preparation.fileVariables', place, 'spare');
    const entry = open.find(({ name }) => name === place);
    if (!entry) throw new Error(`${place} is no longer open.`);
    const { dictionary, pending } = await callEngine('data.summary', {}, entry.window);
    if (pending) throw new Error(`${place} has pending transformations. Run them in its Transform menu first.`);
    if (!dictionary?.variables.length) throw new Error(`${place} has no variables.`);
    return dictionary.variables;
  }

  async function take(kind: OtherData['kind'], place: string): Promise<void> {
    const turn = ++latest;
    const found = await variablesOf(kind, place).catch((error: Error) => error);
    if (turn !== latest) return;
    failure = found instanceof Error ? found.message : undefined;
    if (found instanceof Error) return onchange(NO_OTHER_DATA);
    const variables = found.map(({ name, label, width, measure, print }) => ({ name, label, width, measure, print }));
    onchange({ kind, place, variables });
  }

  async function browse(): Promise<void> {
    const path = await request('files.choose', { mode: 'open', title: 'Merge with', filters: FILTERS });
    if (path) await take('file', path);
  }

  // What was chosen last time may have changed since.
  onMount(() => {
    if (value.place) void take(value.kind, value.place);
    else if (open.length === 1) void take('dataset', open[0].name);
    return () => latest++;
  });
</script>

<div class="other" title={value.place}>
  <Select
    {label}
    {options}
    value={value.place}
    disabled={!open.length && !value.place}
    onchange={(name) => take('dataset', name)}
  />
  <Button icon={FolderOpen} onclick={browse}>Choose File…</Button>
  {#if failure}<div class="failure"><Banner severity="error">{failure}</Banner></div>{/if}
</div>

<style>
  .other {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
    gap: var(--space-2);
  }
  .other :global(.field > label) {
    font-weight: 600;
  }
  .failure {
    grid-column: 1 / -1;
  }
</style>
