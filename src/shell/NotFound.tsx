import { Button } from '~/ui/controls/Button';
import { setPageTitle } from './page-title';
import { setPaletteOpen } from './Palette';

export function NotFound() {
  setPageTitle('Not found');
  return (
    <div class="flex h-full flex-col items-center justify-center gap-2 p-6 text-center">
      <h1 class="text-xl font-semibold">Page not found</h1>
      <p class="text-muted">There is no tool or page at this address.</p>
      <div class="mt-2 flex gap-2">
        <a href="#/" class="button" data-variant="primary">
          See all tools
        </a>
        <Button onClick={() => setPaletteOpen(true)}>Search</Button>
      </div>
    </div>
  );
}
