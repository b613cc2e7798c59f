// What structured loggers call the three things that every entry has. The first name present is taken.

export const TIME_NAMES = `time timestamp @timestamp ts t @t asctime datetime date Timestamp Time timeMillis instant
  __REALTIME_TIMESTAMP time_iso8601 time_local eventTime StartUTC start_time started_at created T`.split(/\s+/);

export const LEVEL_NAMES =
  `level_name levelname level severity lvl log.level @l @level Level LogLevel loglevel log_level
  severityText SeverityText PRIORITY s L`.split(/\s+/);

export const MESSAGE_NAMES = `message msg @message @m @mt MESSAGE Message short_message RenderedMessage MessageTemplate
  event textPayload Body log M`.split(/\s+/);
