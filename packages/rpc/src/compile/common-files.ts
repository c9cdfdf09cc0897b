// Files that many APIs import and few projects keep a copy of. Only what decides the wire format is here.
import { VALIDATE_FILE } from './validate-file.ts'

const file = (scope: string, imports: string[], body: string): string =>
  `syntax = "proto3"; package google.${scope}; ${imports.map((name) => `import "google/${name}.proto";`).join(' ')} ${body}`

/** Numbers the fields from 1, unless one has its number. */
const numbered = (fields: string, first = 1): string =>
  fields
    .split('; ')
    .map((field, index) => (field.includes('=') ? `${field};` : `${field} = ${index + first};`))
    .join(' ')
const message = (name: string, fields: string, more = ''): string =>
  `message ${name} { ${numbered(fields)} ${more} }`
const choice = (name: string, values: string): string =>
  `enum ${name} { ${numbered(values.replaceAll(' ', '; '), 0)} }`
const type = (body: string, ...imports: string[]): string => file('type', imports, body)

const ANY = 'google.protobuf.Any'
const DURATION = 'google.protobuf.Duration'
const DAY = 'int32 year; int32 month; int32 day'
const TIME = 'int32 hours; int32 minutes; int32 seconds; int32 nanos'

const ERROR_DETAILS = [
  message('ErrorInfo', 'string reason; string domain; map<string, string> metadata'),
  message('RetryInfo', `${DURATION} retry_delay`),
  message('DebugInfo', 'repeated string stack_entries; string detail'),
  message(
    'QuotaFailure',
    'repeated Violation violations',
    message(
      'Violation',
      'string subject; string description; string api_service; string quota_metric; string quota_id; map<string, string> quota_dimensions; int64 quota_value; optional int64 future_quota_value',
    ),
  ),
  message(
    'PreconditionFailure',
    'repeated Violation violations',
    message('Violation', 'string type; string subject; string description'),
  ),
  message(
    'BadRequest',
    'repeated FieldViolation field_violations',
    message(
      'FieldViolation',
      'string field; string description; string reason; LocalizedMessage localized_message',
    ),
  ),
  message('RequestInfo', 'string request_id; string serving_data'),
  message('ResourceInfo', 'string resource_type; string resource_name; string owner; string description'),
  message('Help', 'repeated Link links', message('Link', 'string description; string url')),
  message('LocalizedMessage', 'string locale; string message'),
]

const OPERATIONS = [
  message(
    'Operation',
    `string name; ${ANY} metadata; bool done`,
    `oneof result { ${numbered(`google.rpc.Status error; ${ANY} response`, 4)} }`,
  ),
  message('GetOperationRequest', 'string name'),
  message(
    'ListOperationsRequest',
    'string filter; int32 page_size; string page_token; string name; bool return_partial_success',
  ),
  message(
    'ListOperationsResponse',
    'repeated Operation operations; string next_page_token; repeated string unreachable',
  ),
  message('CancelOperationRequest', 'string name'),
  message('DeleteOperationRequest', 'string name'),
  message('WaitOperationRequest', `string name; ${DURATION} timeout`),
  message('OperationInfo', 'string response_type; string metadata_type'),
  'extend google.protobuf.MethodOptions { OperationInfo operation_info = 1049; }',
]

const TEXTS: Record<string, string> = {
  'rpc/status': file(
    'rpc',
    ['protobuf/any'],
    message('Status', `int32 code; string message; repeated ${ANY} details`),
  ),
  'rpc/code': file(
    'rpc',
    [],
    choice(
      'Code',
      'OK CANCELLED UNKNOWN INVALID_ARGUMENT DEADLINE_EXCEEDED NOT_FOUND ALREADY_EXISTS PERMISSION_DENIED RESOURCE_EXHAUSTED FAILED_PRECONDITION ABORTED OUT_OF_RANGE UNIMPLEMENTED INTERNAL UNAVAILABLE DATA_LOSS UNAUTHENTICATED',
    ),
  ),
  'rpc/error_details': file('rpc', ['protobuf/duration'], ERROR_DETAILS.join(' ')),
  'rpc/http': file(
    'rpc',
    [],
    message('HttpRequest', 'string method; string uri; repeated HttpHeader headers; bytes body') +
      message('HttpResponse', 'int32 status; string reason; repeated HttpHeader headers; bytes body') +
      message('HttpHeader', 'string key; string value'),
  ),
  'longrunning/operations': file(
    'longrunning',
    ['protobuf/any', 'protobuf/descriptor', 'protobuf/duration', 'rpc/status'],
    OPERATIONS.join(' '),
  ),
  'api/httpbody': file(
    'api',
    ['protobuf/any'],
    message('HttpBody', `string content_type; bytes data; repeated ${ANY} extensions`),
  ),
  'type/calendar_period': type(
    choice('CalendarPeriod', 'CALENDAR_PERIOD_UNSPECIFIED DAY WEEK FORTNIGHT MONTH QUARTER HALF YEAR'),
  ),
  'type/color': type(
    message('Color', 'float red; float green; float blue; google.protobuf.FloatValue alpha'),
    'protobuf/wrappers',
  ),
  'type/date': type(message('Date', DAY)),
  'type/datetime': type(
    message(
      'DateTime',
      `${DAY}; ${TIME}`,
      `oneof time_offset { ${numbered(`${DURATION} utc_offset; TimeZone time_zone`, 8)} }`,
    ) + message('TimeZone', 'string id; string version'),
    'protobuf/duration',
  ),
  'type/dayofweek': type(
    choice('DayOfWeek', 'DAY_OF_WEEK_UNSPECIFIED MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY'),
  ),
  'type/decimal': type(message('Decimal', 'string value')),
  'type/expr': type(message('Expr', 'string expression; string title; string description; string location')),
  'type/fraction': type(message('Fraction', 'int64 numerator; int64 denominator')),
  'type/interval': type(
    message('Interval', 'google.protobuf.Timestamp start_time; google.protobuf.Timestamp end_time'),
    'protobuf/timestamp',
  ),
  'type/latlng': type(message('LatLng', 'double latitude; double longitude')),
  'type/localized_text': type(message('LocalizedText', 'string text; string language_code')),
  'type/money': type(message('Money', 'string currency_code; int64 units; int32 nanos')),
  'type/month': type(
    choice(
      'Month',
      'MONTH_UNSPECIFIED JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER',
    ),
  ),
  'type/phone_number': type(
    message(
      'PhoneNumber',
      'string extension = 3',
      `oneof kind { ${numbered('string e164_number; ShortCode short_code')} }` +
        message('ShortCode', 'string region_code; string number'),
    ),
  ),
  'type/postal_address': type(
    message(
      'PostalAddress',
      'int32 revision; string region_code; string language_code; string postal_code; string sorting_code; string administrative_area; string locality; string sublocality; repeated string address_lines; repeated string recipients; string organization',
    ),
  ),
  'type/quaternion': type(message('Quaternion', 'double x; double y; double z; double w')),
  'type/timeofday': type(message('TimeOfDay', TIME)),
}

/** The text of each, by the name that imports it. */
export const COMMON_FILES: ReadonlyMap<string, string> = new Map([
  ...Object.entries(TEXTS).map(([name, text]) => [`google/${name}.proto`, text] as const),
  ['buf/validate/validate.proto', VALIDATE_FILE],
])
