// The exports and print jobs under way, for the status bar.
import { SvelteSet } from 'svelte/reactivity';

export const tasks = new SvelteSet<{ readonly label: string }>();

export async function working<Result>(label: string, work: Promise<Result>): Promise<Result> {
  const task = { label };
  tasks.add(task);
  try {
    return await work;
  } finally {
    tasks.delete(task);
  }
}
