import AlarmClock from 'lucide-solid/icons/alarm-clock';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Cron',
  purpose: 'Build a schedule, read it in plain words and see its next runs.',
  category: 'time',
  featured: true,
  icon: AlarmClock,
});
