import type { LaunchOptions } from '@playwright/test';

export function findBrowser(): string | undefined;
export function launchOptions(): LaunchOptions;
export function lightLaunchOptions(): LaunchOptions;
