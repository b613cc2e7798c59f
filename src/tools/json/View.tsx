import { createOperationPage } from '~/ui/page/create-operation-page';
import { StandardPage } from '~/ui/page/StandardPage';
import { operations } from './operations';

const LABELS = { 'json-format': 'Format', 'json-minify': 'Minify', 'json-normalize': 'Normalize' };

export default function JsonView() {
  const page = createOperationPage(operations);
  return <StandardPage page={page} labels={LABELS} compareSizes />;
}
