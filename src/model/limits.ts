// Every limit of the kit. docs/reference/limits.md says what happens past each.

const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 128 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 256 * MEGABYTE;
export const MAX_EVENTS = 500_000;
export const MAX_NESTING = 64;
/** Each of these takes tens or hundreds of bytes once parsed, so the size of a file alone does not bound its memory. */
export const MAX_JSON_OBJECTS = 5_000_000;
export const MAX_JSON_VALUES = 20_000_000;
export const MAX_XML_ELEMENTS = 3_000_000;
/** Browsers stop at 512, but they also close many an element that its author left open. */
export const MAX_HTML_DEPTH = 2000;
/** Its parser needs about a hundred times a file's size in memory. */
export const MAX_YAML_LENGTH = 8 * MEGABYTE;
/** What YAML aliases, a table's spans or the groups of a list may repeat in all. */
export const MAX_REPEATED_TEXT = 64 * MEGABYTE;
export const MAX_ICAL_LINES = 5_000_000;
export const MAX_ENTITY_EXPANSION = 1_000_000;
/** How many times its own size an IVES message may be with its references and its cascade written out. */
export const MAX_IVES_EXPANSION = 200;
export const MAX_FIELD_LENGTH = 100_000;
export const MAX_EMBEDDED_IMAGE_LENGTH = 8 * MEGABYTE;
export const MAX_SPAN_DAYS = 36_600;
export const MAX_PROBLEMS = 1000;
export const MAX_COLUMNS = 1000;
export const MAX_TABLE_CELLS = 20_000_000;
export const MAX_WORKBOOK_ROW_LENGTH = 8 * MEGABYTE;
/** How many times its own size a workbook may unpack to. */
export const MAX_WORKBOOK_EXPANSION = 200;
export const MAX_COURSE_POINTS = 500_000;
export const MAX_COURSE_LINES = 5000;
export const MAX_COURSE_WAYPOINTS = 500;

/** How far past its start an open-ended range expands a recurring series. */
export const RECURRENCE_HORIZON_DAYS = 730;
export const MAX_OCCURRENCES_PER_SERIES = 10_000;
export const MAX_OCCURRENCES_PER_SEARCH = 200_000;
export const MAX_RECURRENCE_STEPS = 1_000_000;
/** The series of one file share this many steps for a range of days, but none gets fewer than the minimum. */
export const MAX_RECURRENCE_STEPS_PER_FILE = 4_000_000;
export const MIN_RECURRENCE_STEPS = 4000;
/** The minimum gives way where so many series would take more than this. */
export const MAX_RECURRENCE_STEPS_IN_ALL = 20_000_000;
/** Rows or entries of one table or list that repeat. */
export const MAX_REPEATING_ROWS = 5000;
/** A larger table is not searched for a week's grid, which takes a look at each word. */
export const MAX_TIMETABLE_LENGTH = 50_000;
/** Each is tried in many ways, and a list of days makes several events of one row. */
export const MAX_DATES_IN_WORDS = 5000;
/** The characters of a cell that says how a row repeats, or when it does not. */
export const MAX_REPEAT_LENGTH = 2000;
export const MAX_ICAL_PARAMETERS = 100;
/** IANA has about 600 names. */
export const MAX_ICAL_ZONES = 1000;

export const REQUEST_TIMEOUT_MS = 15_000;
/** A download that keeps arriving is given this many time-outs in all. */
export const MAX_TIMEOUTS_PER_DOWNLOAD = 20;
export const MAX_RETRIES = 2;
export const MAX_RETRY_WAIT_MS = 10_000;
/** How old a fetched file may grow before the next search fetches it again, and how long that search waits for it. */
export const REFRESH_AFTER_MS = 300_000;
export const MAX_STALE_SEARCH_WAIT_MS = 1000;
/** How long merged sources wait for one that failed the last time. */
export const MAX_FAILED_SOURCE_WAIT_MS = 300;
export const MAX_LINK_DEPTH = 3;
export const MAX_LINKS_PER_EVENT = 100;
export const MAX_LIST_PAGES = 500;
export const MAX_LINKED_PAGES = 50;
/** How many events of a linked API have their links followed, to find the times for one calendar file. */
export const MAX_EVENTS_TIMED = 200;
export const MAX_PARALLEL_REQUESTS = 4;

export const DEFAULT_PAGE_SIZE = 20;
/** How many rows a calendar lists before it offers more. */
export const DEFAULT_LIST_LENGTH = 50;
export const SEASON_ROWS_AT_A_TIME = 200;
export const MAX_PRINTED_ROWS = 5000;
export const MAX_API_PAGE_SIZE = 100;
/** The documented API takes one city, so each of several costs a search. */
export const MAX_API_CITIES = 10;
export const MAX_SEARCH_TEXT_LENGTH = 200;
export const MAX_FACET_VALUES = 500;
/** How many of the owner's own columns one search filters by, and how many it counts. */
export const MAX_DETAIL_COLUMNS = 12;
/** How many pages an element asks of a paged source for one view, map or download. */
export const MAX_PAGES_PER_VIEW = 10;
export const MAX_PAGES_PER_MAP = 20;
export const MAX_PAGES_PER_DOWNLOAD = 20;
export const MAX_MAP_EVENTS = 10_000;
export const MAX_DOWNLOAD_EVENTS = 2000;
export const MAX_STARS = 500;
export const MAX_CALENDAR_LINK_LENGTH = 2000;

export const MAX_REQUEST_BODY_BYTES = 64 * 1024;
/** The standard introspection query is 15 deep. */
export const MAX_QUERY_DEPTH = 15;
export const MAX_QUERY_FIELDS = 500;
export const MAX_FIELD_REPEATS = 30;
export const MAX_QUERY_ALIASES = 30;
/** Occurrences expanded and times converted, by the searches of one query together. */
export const MAX_EVENTS_PREPARED_PER_REQUEST = 50_000;
/** Requests may name any language or spelling of a zone, and each has its own `Intl` formatters. */
export const MAX_CACHED_FORMATTERS = 2000;
export const MAX_QUERY_TOKENS = 5000;
export const MAX_CACHED_QUERIES = 200;
export const MAX_CACHED_QUERY_BYTES = MEGABYTE / 4;
export const MAX_CACHED_ANSWER_BYTES = 32 * MEGABYTE;
export const GATEWAY_TIMEOUT_MS = 10_000;
export const MAX_WAIT_BEFORE_STALE_MS = 2000;
export const MAX_GATEWAY_PAUSE_SECONDS = 300;
export const MAX_SERVED_PAGE_SIZE = 1000;
export const MAX_FEED_EVENTS = 10_000;
export const MAX_EVENTS_IN_FRONT_PAGE = 20_000;
export const MAX_DATES_ON_A_PAGE = 60;
export const MAX_SITEMAP_ADDRESSES = 50_000;
export const MAX_CACHED_ANSWERS = 500;
export const DEFAULT_REQUESTS_PER_MINUTE = 1200;
export const MAX_RATE_LIMITED_CLIENTS = 50_000;
export const MAX_CACHED_FEED_BYTES = 32 * MEGABYTE;
export const MAX_FEED_REMINDERS = 5;
/** How long a request waits for a source that is being re-read, before it is answered from the last good data. */
export const MAX_REFRESH_WAIT_MS = 2000;
export const SHUTDOWN_GRACE_MS = 10_000;
