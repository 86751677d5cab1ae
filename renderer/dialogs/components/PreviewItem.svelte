<script lang="ts">
  import { cellText } from '../../../engine/output/cell-text';
  import type { OutputItem } from '../../../engine/output/item';

  let { item }: { item: OutputItem } = $props();
</script>

<p>{item.kind === 'table' ? cellText(item.title, item.display) : 'text' in item ? item.text : item.kind}</p>
