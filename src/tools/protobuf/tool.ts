import ListTree from 'lucide-solid/icons/list-tree';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Protobuf',
  purpose: 'Decode a message or a gRPC body, with or without its .proto.',
  category: 'files',
  icon: ListTree,
});
