<!-- The syntax that OK would run. -->
<script lang="ts">
  import { matchCommandName } from '../../../engine/syntax/command-names';
  import { scan } from '../../../engine/syntax/lexer';

  const MOST_COLOURED = 4000;
  /** In tokens. */
  const LONGEST_NAME = 4;

  /** A fitted pane is as tall as its text, within limits. */
  let { syntax, fitted }: { syntax: string | undefined; fitted?: boolean } = $props();

  const pieces = $derived.by(() => {
    const text = syntax ?? '';
    const tokens = scan(text.slice(0, MOST_COLOURED));
    let keywordsUntil = 0;
    return tokens.map((token, i) => {
      if (token.column === 1) {
        const start = tokens.slice(i, i + LONGEST_NAME).map(({ value }) => value);
        keywordsUntil = i + (matchCommandName(start)[0]?.length ?? 0);
      } else if (token.type === 'word' && tokens[i - 1]?.text === '/') {
        keywordsUntil = i + (tokens[i + 1]?.text === '-' ? 3 : 1);
      }
      return {
        text: text.slice(token.offset, tokens[i + 1]?.offset),
        kind: i < keywordsUntil ? 'keyword' : token.type,
      };
    });
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section class="selectable" class:fitted aria-label="Syntax" tabindex="0">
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
  .fitted {
    height: auto;
    min-height: 73px;
    max-height: min(166px, 20vh);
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
