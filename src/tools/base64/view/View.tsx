import { createOperationPage } from '~/ui/page/create-operation-page';
import { StandardPage } from '~/ui/page/StandardPage';
import { operations } from '../operations';

const LABELS = {
  'base64-encode': 'Encode',
  'base64-decode': 'Decode',
  gzip: 'Gzip',
  gunzip: 'Gunzip',
  deflate: 'Deflate',
  inflate: 'Inflate',
};

export default function Base64View() {
  const page = createOperationPage(operations);
  return <StandardPage page={page} labels={LABELS} compareSizes />;
}
