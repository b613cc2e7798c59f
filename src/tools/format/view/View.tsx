import Eye from 'lucide-solid/icons/eye';
import { createMemo, createSignal, Show } from 'solid-js';
import { Button } from '~/ui/controls/Button';
import { Labelled, Select } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Segmented } from '~/ui/controls/Segmented';
import { EditorButtons } from '~/ui/editor/EditorButtons';
import { stemOf } from '~/ui/files/download';
import { createJob } from '~/ui/jobs/create-job';
import { JobView } from '~/ui/jobs/JobView';
import { Controls } from '~/ui/layout/Controls';
import { Split } from '~/ui/layout/Split';
import { sizeOf } from '~/ui/page/input';
import { InputPane } from '~/ui/panes/InputPane';
import { OutputPane } from '~/ui/panes/OutputPane';
import { HtmlPreview } from '~/ui/value/HtmlPreview';
import { languageIds, languages } from '../languages';
import { createFormatPage, tasks } from './create-format-page';
import { modes } from './target';

const LANGUAGE_CHOICES = languageIds.map((value) => ({ value, label: languages[value].title }));

function Preview(props: { html: string | Blob | undefined }) {
  const job = createJob(() => props.html, tasks.previewHtml);
  return <JobView job={job}>{(html) => <HtmlPreview label="HTML preview" html={html()} />}</JobView>;
}

export default function FormatView() {
  const page = createFormatPage();
  const [wantsPreview, setWantsPreview] = createSignal(false);
  const isPreviewing = createMemo(() => wantsPreview() && page.language() === 'html');
  const detectLabel = () => {
    const guess = page.guess();
    return guess ? `Detect (${languages[guess].title})` : 'Detect';
  };
  const syntax = () => {
    const language = page.language();
    return language && languages[language].syntax;
  };

  return (
    <>
      <Controls end={<EditorButtons />}>
        <Segmented
          label={modes.label}
          choices={modes.choices}
          value={page.target().mode}
          onChange={(mode) => page.setTarget({ mode })}
        />
        <Labelled label="Language">
          <Select
            label="Language"
            class="w-44"
            choices={[{ value: 'auto', label: detectLabel() }, ...LANGUAGE_CHOICES]}
            value={page.target().language}
            onChange={(language) => page.setTarget({ language })}
          />
        </Labelled>
        <OptionForm
          options={page.operation()?.options ?? {}}
          config={page.config()}
          onChange={page.setOption}
          omit={['syntax']}
          tuck={['singleQuote', 'semicolons', 'keywords']}
        />
      </Controls>
      <Split
        first={
          <InputPane
            value={page.input()}
            onChange={page.setInput}
            format={syntax()}
            placeholder="Type, paste or drop code"
            failure={page.job.failure()}
            onSample={page.loadSample}
          />
        }
        second={
          <OutputPane
            job={page.job}
            hint="Paste HTML, CSS, JavaScript, TypeScript, JSON, XML, SQL, YAML, Markdown or GraphQL. Its language is detected."
            onFix={page.applyFix}
            fileStem={stemOf(page.input(), 'code') + (page.target().mode === 'minify' ? '.min' : '')}
            sizeBefore={sizeOf(page.input())}
            actions={
              <Show when={page.language() === 'html'}>
                <Button
                  variant="ghost"
                  size="small"
                  icon={Eye}
                  aria-pressed={wantsPreview()}
                  onClick={() => setWantsPreview(!wantsPreview())}
                >
                  Preview
                </Button>
              </Show>
            }
            body={isPreviewing() ? <Preview html={page.job.result()?.content} /> : undefined}
          />
        }
      />
    </>
  );
}
