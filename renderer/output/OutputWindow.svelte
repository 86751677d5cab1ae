<script lang="ts">
  import {
    addGroup,
    EMPTY_DOCUMENT,
    itemLabel,
    type OutputDocument,
    type OutputGroup,
  } from '../../engine/output/document';
  import { describeMessage } from '../../engine/output/item';
  import { listen } from '../frame/bridge';
  import { initialContent, keepDocument } from '../frame/document';
  import RunStatus from '../frame/RunStatus.svelte';
  import StatusBar from '../ui/StatusBar.svelte';

  const initial = initialContent<Omit<OutputDocument, 'groups'>, OutputGroup>();
  let output = $state.raw<OutputDocument>(initial ? { ...initial.state, groups: initial.parts } : EMPTY_DOCUMENT);
  const changed = keepDocument(() => {
    const { groups, ...state } = output;
    return { state, parts: groups, empty: groups.length === 0 };
  });

  listen('output.append', ({ entries }) => {
    for (const { item, origin } of entries) output = addGroup(output, [item], origin);
    changed();
  });
</script>

<ul class="selectable">
  {#each output.groups.flatMap((group) => group.entries) as { id, item } (id)}
    <li>{item.kind === 'message' ? describeMessage(item) : item.kind === 'text' ? item.text : itemLabel(item)}</li>
  {/each}
</ul>
<StatusBar>{#snippet end()}<RunStatus />{/snippet}</StatusBar>

<style>
  ul {
    flex: 1;
    overflow: auto;
  }
</style>
