// Generators for the fields whose values cannot be drawn from their declarations, by dialog and field.
import type fc from 'fast-check';
import type { DataContext } from '../../../renderer/dialogs/framework/fields';

export const CUSTOM_STATES: Record<string, (data: DataContext) => Record<string, fc.Arbitrary<unknown>>> = {};
