import SearchX from 'lucide-solid/icons/search-x';
import { children, createMemo, createSignal } from 'solid-js';
import { configFor, searchOperations } from '~/engine/search/operations';
import type { Step } from '~/engine/steps';
import { operationsByTool } from '~/tools/operation-registry';
import { tools } from '~/tools/tool-registry';
import { categories, ToolIcon } from '~/ui/catalog/categories';
import type { Tool } from '~/ui/catalog/tool';
import { EmptyState } from '~/ui/feedback/notices';
import { Modal } from '~/ui/layout/Dialog';
import { SearchList, searchModalClass } from '~/ui/lists/SearchList';

const MOST_MATCHES = 40;

const catalog = categories.flatMap((category) =>
  tools
    .filter((tool) => tool.category === category.id)
    .flatMap((tool) => (operationsByTool.get(tool.id) ?? []).map((operation) => ({ category, tool, operation }))),
);

const search = searchOperations(operationsByTool);

/** Every operation, by category or, while searching, by how well it matches. */
export function StepPicker(props: { onChoose: (step: Step) => void; onClose: () => void }) {
  const [query, setQuery] = createSignal('');

  // Copying each tool's icon is several times as quick as drawing it for each of its operations.
  const icons = new Map(tools.map((tool) => [tool, children(() => <ToolIcon tool={tool} small />)()]));
  function iconOf(tool: Tool) {
    const icon = icons.get(tool);
    return icon instanceof Node ? icon.cloneNode(true) : undefined;
  }

  const items = createMemo(() => {
    const isSearching = query().trim() !== '';
    const matches = search
      .find(query())
      .flatMap(({ item }) => catalog.find(({ operation }) => operation === item) ?? []);
    return (isSearching ? matches.slice(0, MOST_MATCHES) : catalog).map(({ category, tool, operation }) => ({
      title: operation.title,
      detail: operation.summary,
      group: isSearching ? undefined : category.title,
      icon: () => iconOf(tool),
      choose: () => props.onChoose({ id: operation.id, config: configFor(operation, query()) }),
    }));
  });

  return (
    <Modal label="Add a step" onClose={props.onClose} class={searchModalClass}>
      <SearchList
        label="Search operations"
        placeholder={`Search ${catalog.length} operations`}
        query={query()}
        onQuery={setQuery}
        items={items()}
        empty={
          <EmptyState icon={SearchX} title="No operation matches">
            Try a format or a task, such as “decode”, “sort” or “yaml”.
          </EmptyState>
        }
      />
    </Modal>
  );
}
