<!-- Syntax to be read and not edited, in the editor's colours. -->
<script lang="ts">
  import { Text } from '@codemirror/state';
  import type { SyntaxMode } from '../../engine/syntax/splitter';
  import { commandGroups } from './catalogue.svelte';
  import './colours.css';
  import { piecesIn, type Role } from './language/classify';
  import { Lexicon } from './language/lexicon';
  import { outlineOf } from './language/outline';

  interface Props {
    text: string;
    mode?: SyntaxMode;
    numbered?: boolean;
    /** Reads it as statements of the matrix language. */
    inMatrix?: boolean;
  }

  let { text, mode = 'auto', numbered, inMatrix }: Props = $props();

  const lines = $derived.by(() => {
    const doc = Text.of(text.trimEnd().split('\n'));
    const outline = outlineOf(doc.toString(), mode).map((found) => (inMatrix ? { ...found, inMatrix } : found));
    const pieces = piecesIn(doc, outline, { from: 0, to: doc.length }, new Lexicon(commandGroups()));
    const result: { text: string; role?: Role }[][] = [[]];
    const add = (from: number, to: number, role?: Role): void =>
      doc
        .sliceString(from, to)
        .split('\n')
        .forEach((part, i) => {
          if (i > 0) result.push([]);
          if (part) result.at(-1)!.push({ text: part, role });
        });
    pieces.forEach(({ from, to, role }, i) => {
      add(pieces[i - 1]?.to ?? 0, from);
      add(from, to, role);
    });
    add(pieces.at(-1)?.to ?? 0, doc.length);
    return result;
  });
</script>

<div class="code selectable" class:numbered>
  {#each lines as parts, number (number)}
    <code>
      {#each parts as part, i (i)}<span class={part.role && `syntax-${part.role}`}>{part.text}</span>{/each}
    </code>
  {/each}
</div>

<style>
  .code {
    counter-reset: line;
  }
  code {
    position: relative;
    display: block;
    min-height: 1.6em;
    line-height: 1.6;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .numbered code {
    padding-left: 7ch;
    break-inside: avoid;
  }
  .numbered code::before {
    position: absolute;
    left: 0;
    width: 5ch;
    color: var(--syntax-comment);
    text-align: right;
    content: counter(line);
    counter-increment: line;
  }
</style>
