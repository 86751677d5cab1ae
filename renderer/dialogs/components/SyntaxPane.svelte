<!-- The syntax that OK would run. -->
<script lang="ts">
  import { scan } from '../../../engine/syntax/lexer';

  const MOST_COLOURED = 4000;

  let { syntax }: { syntax: string | undefined } = $props();

  const pieces = $derived.by(() => {
    const text = syntax ?? '';
    const tokens = scan(text.slice(0, MOST_COLOURED));
    return tokens.map((token, i) => {
      const isKeyword = token.type === 'word' && (token.column === 1 || tokens[i - 1].text === '/');
      return { text: text.slice(token.offset, tokens[i + 1]?.offset), kind: isKeyword ? 'keyword' : token.type };
    });
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section class="selectable" aria-label="Syntax" tabindex="0">
  {#if syntax}
    <pre>{#each pieces as { text, kind }, i (i)}<span class={kind}>{text}</span>{/each}</pre>
  {:else}
    <p>The syntax appears here as you choose.</p>
  {/if}
</section>

<style>
  section {
    flex: none;
    height: 112px;
    padding: var(--space-2) var(--space-4);
    overflow: auto;
    border-top: 1px solid var(--border);
    background: var(--surface-chrome);
    outline-offset: -2px;
  }
  pre {
    margin: 0;
    line-height: 1.55;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  p {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .keyword {
    color: var(--accent);
    font-weight: 600;
  }
  .string {
    color: var(--success);
  }
  .number {
    color: var(--warning);
  }
</style>
