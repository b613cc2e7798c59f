export function setPageTitle(title?: string): void {
  document.title = title ? `${title} · Toolroll` : 'Toolroll';
}
