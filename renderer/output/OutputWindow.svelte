<!-- The output window: the outline, the results and the format pane. -->
<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-no-axes-column';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import { tick } from 'svelte';
  import { EMPTY_DOCUMENT, type OutputDocument, type OutputGroup } from '../../engine/output/document';
  import { countOf } from '../../engine/values/count-of';
  import { registerActions } from '../frame/actions.svelte';
  import { listen } from '../frame/bridge';
  import { beforeSave, initialContent, keepDocument } from '../frame/document';
  import RunStatus from '../frame/RunStatus.svelte';
  import { windowState } from '../frame/window-state.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Splitter from '../ui/Splitter.svelte';
  import StatusBar from '../ui/StatusBar.svelte';
  import StatusItem from '../ui/StatusItem.svelte';
  import { copySelection, paste } from './commands/clipboard';
  import { editActions } from './commands/edit-actions';
  import { paperActions } from './commands/paper-actions';
  import { tableActions } from './commands/table-actions';
  import FormatPane from './format/FormatPane.svelte';
  import { History } from './model/history.svelte';
  import { Inbox } from './model/inbox';
  import { groupOf, partOf } from './model/parts';
  import { Viewer } from './model/viewer.svelte';
  import OutputToolbar from './OutputToolbar.svelte';
  import Outline from './panes/Outline.svelte';
  import Results from './panes/Results.svelte';
  import SearchBox from './panes/SearchBox.svelte';
  import { LOCAL_PAPER } from './paper/local-paper';
  import { tasks } from './paper/work.svelte';

  const initial = initialContent<Omit<OutputDocument, 'groups'>, OutputGroup>();
  const blank = { ...EMPTY_DOCUMENT, pageSetup: { ...EMPTY_DOCUMENT.pageSetup, paper: LOCAL_PAPER } };
  const inbox = new Inbox(({ run, entries }) => viewer.receive(run, entries, windowState.preferences));
  // Before the document's own, so that what is saved has all that has arrived.
  beforeSave(() => inbox.flush());
  const changed = keepDocument(() => {
    const { groups, ...state } = viewer.document;
    return { state, parts: groups.map(partOf), empty: groups.length === 0, byHand: viewer.history.takeHandwork() };
  });
  const viewer: Viewer = new Viewer(
    new History(initial ? { ...initial.state, groups: initial.parts.map(groupOf) } : blank, changed),
  );

  let outlineShown = $state(true);
  let outlineWidth = $state(232);
  let outline = $state<Outline>();
  let search = $state<SearchBox>();

  const entries = $derived(viewer.rows.filter(({ entry }) => entry));
  const errors = $derived(
    entries.filter(({ entry }) => entry?.item.kind === 'message' && entry.item.severity === 'error'),
  );

  async function withOutline(work: () => void): Promise<void> {
    outlineShown = true;
    await tick();
    work();
  }

  function renameSelected(): void {
    viewer.reveal = { id: viewer.only!.id };
    viewer.renaming = viewer.only!.id;
  }

  function goToNextError(): void {
    const next = errors[(errors.findIndex(({ id }) => id === viewer.cursor) + 1) % errors.length];
    viewer.select(next.id, 'only', 'nearest');
  }

  listen('output.append', (batch) => inbox.add(batch));
  registerActions({
    ...editActions(viewer),
    ...tableActions(viewer),
    ...paperActions(viewer),
    'edit.find': { run: () => withOutline(() => search?.focus()) },
    'edit.rename': { enabled: () => viewer.only !== undefined, run: () => withOutline(renameSelected) },
    'view.outline': { checked: () => outlineShown, run: () => (outlineShown = !outlineShown) },
    'view.format': { checked: () => viewer.formatting, run: () => (viewer.formatting = !viewer.formatting) },
  });

  $effect(() => {
    if (!viewer.formatting) viewer.cells = undefined;
  });
</script>

<svelte:document
  oncopy={(event) => copySelection(event, viewer)}
  oncut={(event) => copySelection(event, viewer)}
  onpaste={(event) => paste(event, viewer)}
/>

<OutputToolbar />
<div class="panes screen-only">
  <nav aria-label="Outline" hidden={!outlineShown} style:width="{outlineWidth}px">
    <SearchBox {viewer} onleave={() => outline?.focus()} bind:this={search} />
    <Outline {viewer} bind:this={outline} />
  </nav>
  {#if outlineShown}<Splitter label="Width of the outline" min={160} max={480} bind:size={outlineWidth} />{/if}
  {#if viewer.rows.length > 0}
    <Results {viewer} />
  {:else}
    <EmptyState icon={ChartColumn} title="No results yet">
      Choose an analysis from the Analyze or Graphs menu, or run some syntax.
    </EmptyState>
  {/if}
  {#if viewer.formatting}<FormatPane {viewer} />{/if}
</div>
<StatusBar>
  <StatusItem>{countOf(entries.length, 'item')}</StatusItem>
  {#if errors.length > 0}
    <StatusItem tone="warning" title="Go to the next error" onclick={goToNextError}>
      {countOf(errors.length, 'error')}
    </StatusItem>
  {/if}
  {#snippet end()}
    {#each tasks as task (task)}<StatusItem icon={Hourglass} tone="accent">{task.label}…</StatusItem>{/each}
    <RunStatus />
  {/snippet}
</StatusBar>

<style>
  .panes {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  nav:not([hidden]) {
    display: flex;
    flex: none;
    flex-direction: column;
    max-width: 35%;
    background: var(--surface-chrome);
  }
</style>
