import CalendarClock from 'lucide-solid/icons/calendar-clock';
import { defineTool } from '~/ui/catalog/tool';

export default defineTool({
  title: 'Date and time',
  purpose: 'Convert timestamps and dates across formats and time zones.',
  category: 'time',
  featured: true,
  icon: CalendarClock,
});
