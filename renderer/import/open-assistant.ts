import { callEngine } from '../frame/bridge';
import { showDialog } from '../ui/overlays.svelte';
import ImportAssistant from './ImportAssistant.svelte';

export async function openAssistant(file: string): Promise<void> {
  await showDialog(ImportAssistant, { file });
  await callEngine('import.release', file, 'spare');
}
