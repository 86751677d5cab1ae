import path from 'node:path';
import type { BrowserContext, ElectronApplication, Page } from '@playwright/test';

export const ROOT = path.resolve(__dirname, '../../..');

export interface LaunchOptions {
  files: string[];
  env: Record<string, string>;
  cwd: string;
}

/** What differs between the two shells. */
export interface Driver {
  context: BrowserContext;
  /** Absent in the fallback shell. */
  electron?: ElectronApplication;
  /** Of the main process. */
  processId: number;
  exited: Promise<unknown>;
  /** Undefined if the item is not there. */
  menuItem(page: Page, labels: string[]): Promise<{ enabled: boolean; checked: boolean } | undefined>;
  clickMenuItem(page: Page, labels: string[]): Promise<void>;
  /** Undefined cancels the chooser. */
  answerChooser(page: Page, file: string | undefined, open: () => Promise<unknown>): Promise<void>;
  printToFile(page: Page, file: string, print: () => Promise<unknown>): Promise<void>;
  /** The processes of its engines. */
  engineIds(): Promise<number[]>;
  isShown(page: Page): Promise<boolean>;
  /** Ends it as a crash would. */
  kill(): Promise<void>;
}

/** Labels match whole, with or without their ellipsis. */
export function labelPattern(label: string): string {
  return `^\\s*${label.replace(/…$/, '').replace(/[.*+?^${}()|[\]\\]/g, '\\$&')}…?\\s*$`;
}
