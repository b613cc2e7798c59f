import { OrientationButton } from '../layout/Split';
import { HighlightingButton } from './highlighting';

/** What ends the controls of a page with two editors. */
export function EditorButtons() {
  return (
    <>
      <HighlightingButton />
      <OrientationButton />
    </>
  );
}
