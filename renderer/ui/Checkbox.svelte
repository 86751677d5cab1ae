<script lang="ts">
  interface Props {
    label: string;
    checked?: boolean;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { label, checked = $bindable(), disabled, onchange }: Props = $props();
</script>

<label class:disabled>
  <input type="checkbox" bind:checked {disabled} onchange={(event) => onchange?.(event.currentTarget.checked)} />
  {label}
</label>

<style>
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: fit-content;
    min-height: 24px;
  }
  input {
    flex: none;
    width: 15px;
    height: 15px;
    margin: 0;
  }
  .disabled {
    color: var(--text-disabled);
  }
</style>
