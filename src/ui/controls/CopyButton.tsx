import Copy from 'lucide-solid/icons/copy';
import Download from 'lucide-solid/icons/download';
import { copy } from '../files/clipboard';
import { download } from '../files/download';
import { IconButton } from './Button';

/** Disabled while there is no content. `subject` tells it from its neighbours: "Copy SHA-256". */
export function CopyButton(props: { content: string | Blob | undefined; subject?: string }) {
  return (
    <IconButton
      icon={Copy}
      label={props.subject ? `Copy ${props.subject}` : 'Copy'}
      disabled={!props.content}
      onClick={() => void copy(props.content ?? '', props.subject && `Copied ${props.subject}`)}
    />
  );
}

export function DownloadButton(props: { content: string | Blob | undefined; fileName: string }) {
  return (
    <IconButton
      icon={Download}
      label="Download"
      disabled={props.content === undefined}
      onClick={() => download(props.content ?? '', props.fileName)}
    />
  );
}
