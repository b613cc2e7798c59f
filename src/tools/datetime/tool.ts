import CalendarClock from 'lucide-solid/icons/calendar-clock';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Date and time',
  purpose: 'Convert timestamps and dates across formats and time zones.',
  category: 'time',
  featured: true,
  icon: CalendarClock,
  keywords: ['unix', 'epoch', 'timestamp', 'iso 8601', 'timezone', 'utc', 'week', 'world clock'],
  presets: [
    { title: 'Add to a date', params: { op: 'date-add' } },
    { title: 'Time between dates', params: { op: 'date-diff' } },
  ],
});
