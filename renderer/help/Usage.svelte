<!-- A usage line: capitals are typed as they stand, and brackets and bars are notation. -->
<script lang="ts">
  import '../syntax/colours.css';
  import type { Role } from '../syntax/language/classify';

  let { name, role, usage = '' }: { name?: string; role?: Role; usage?: string } = $props();

  const parts = $derived(
    `${name && usage && role !== 'function' ? ' ' : ''}${usage}`.split(/((?<!\w)!?[A-Z][A-Z\d_]+\b|[[\]{}|]|\.\.\.)/),
  );
  const classOf = (part: string): string => (/[A-Z]/.test(part) ? 'syntax-keyword' : 'syntax-punctuation');
</script>

<code>
  {#if name}<b class="syntax-{role}">{name}</b>{/if}{#each parts as part, i (i)}<span
      class={i % 2 ? classOf(part) : ''}
    >
      {part}
    </span>{/each}
</code>

<style>
  code {
    display: block;
    line-height: 1.6;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  b {
    font-weight: 650;
  }
</style>
