<script lang="ts">
  import type { Prompt } from '../../main/app/protocol/questions';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import Select from './Select.svelte';
  import TextField from './TextField.svelte';

  let { question, onclose }: { question: Prompt; onclose: (answer?: string) => void } = $props();
  let answer = $derived(question.value ?? question.choices?.[0].value ?? '');
</script>

<Dialog title={question.title} onclose={() => onclose()} onsubmit={() => onclose(answer)}>
  {#if question.message}<p>{question.message}</p>{/if}
  {#if question.choices}
    <Select label={question.label} options={question.choices} error={question.error} bind:value={answer} />
  {:else}
    <TextField
      label={question.label}
      type={question.secret ? 'password' : 'text'}
      error={question.error}
      data-autofocus
      bind:value={answer}
    />
  {/if}
  {#snippet footer()}
    <Button onclick={() => onclose()}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!answer}>{question.accept}</Button>
  {/snippet}
</Dialog>

<style>
  p {
    color: var(--text-muted);
    overflow-wrap: anywhere;
  }
</style>
