<!-- A table's text with its subscripts and footnote marks. -->
<script lang="ts">
  import type { GridText } from '../../../engine/output/layout';

  let { text, marks, subscripts }: GridText = $props();
</script>

{text}{#if subscripts.length}<sub>{subscripts.join(',')}</sub>{/if}{#if marks.length}<sup>{marks.join(',')}</sup>{/if}

<style>
  sub,
  sup {
    font-size: 0.75em;
    line-height: 0;
  }
</style>
