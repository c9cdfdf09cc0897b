// Stands in for `buf/validate/validate.proto`, which Buf keeps outside a project. Only the rules of a field are here.

const NUMBERS =
  'float double int32 int64 uint32 uint64 sint32 sint64 fixed32 fixed64 sfixed32 sfixed64'.split(' ')
const nameOf = (type: string): string =>
  `${type.replace(/^[us](?=int|fixed)./, (text) => text.toUpperCase()).replace(/^./, (text) => text.toUpperCase())}Rules`

/** Each group is a type, and then its fields as `name:number`. A `*` marks one that repeats. */
function message(name: string, ...groups: string[]): string {
  const fields = groups.flatMap((group) => {
    const [type, ...members] = group.split(' ')
    return members.map(
      (each) =>
        `${each.startsWith('*') ? 'repeated' : 'optional'} ${type} ${each.replace('*', '').replace(':', ' = ')};`,
    )
  })
  return `message ${name} { ${fields.join(' ')} extensions 1000 to max; }`
}

const TYPED = [
  ...NUMBERS,
  'bool',
  'string',
  'bytes',
  'enum',
  '',
  'repeated',
  'map',
  'any',
  'duration',
  'timestamp',
]

export const VALIDATE_FILE = [
  'syntax = "proto2"; package buf.validate;',
  ...['descriptor', 'duration', 'field_mask', 'timestamp'].map(
    (name) => `import "google/protobuf/${name}.proto";`,
  ),
  'extend google.protobuf.FieldOptions { optional FieldRules field = 1159; }',
  'enum Ignore { option allow_alias = true; IGNORE_UNSPECIFIED = 0; IGNORE_IF_ZERO_VALUE = 1; IGNORE_IF_UNPOPULATED = 1; IGNORE_EMPTY = 1; IGNORE_IF_DEFAULT_VALUE = 2; IGNORE_DEFAULT = 2; IGNORE_ALWAYS = 3; }',
  'enum KnownRegex { KNOWN_REGEX_UNSPECIFIED = 0; KNOWN_REGEX_HTTP_HEADER_NAME = 1; KNOWN_REGEX_HTTP_HEADER_VALUE = 2; }',
  message('Rule', 'string id:1 message:2 expression:3'),
  message(
    'FieldRules',
    ...TYPED.flatMap((type, index) => (type ? `${nameOf(type)} ${type}:${index + 1}` : [])),
    'Rule *cel:23',
    'bool skipped:24 required:25 ignore_empty:26',
    'Ignore ignore:27',
    'FieldMaskRules field_mask:28',
    'string *cel_expression:29',
  ),
  ...NUMBERS.map((type, index) =>
    message(
      nameOf(type),
      `${type} const:1 lt:2 lte:3 gt:4 gte:5 *in:6 *not_in:7 *example:${index < 2 || type === 'int64' ? 9 : 8}`,
      index < 2 ? 'bool finite:8' : '',
    ),
  ),
  message('BoolRules', 'bool const:1 *example:2'),
  message(
    'StringRules',
    'string const:1 pattern:6 prefix:7 suffix:8 contains:9 *in:10 *not_in:11 not_contains:23 *example:34',
    'uint64 min_len:2 max_len:3 min_bytes:4 max_bytes:5 len:19 len_bytes:20',
    'bool email:12 hostname:13 ip:14 ipv4:15 ipv6:16 uri:17 uri_ref:18 address:21 uuid:22 strict:25 host_and_port:32 tuuid:33 ulid:35',
    'bool ip_with_prefixlen:26 ipv4_with_prefixlen:27 ipv6_with_prefixlen:28 ip_prefix:29 ipv4_prefix:30 ipv6_prefix:31 protobuf_fqn:37 protobuf_dot_fqn:38',
    'KnownRegex well_known_regex:24',
  ),
  message(
    'BytesRules',
    'bytes const:1 prefix:5 suffix:6 contains:7 *in:8 *not_in:9 *example:14',
    'uint64 min_len:2 max_len:3 len:13',
    'string pattern:4',
    'bool ip:10 ipv4:11 ipv6:12 uuid:15',
  ),
  message('EnumRules', 'int32 const:1 *in:3 *not_in:4 *example:5', 'bool defined_only:2'),
  message('RepeatedRules', 'uint64 min_items:1 max_items:2', 'bool unique:3', 'FieldRules items:4'),
  message('MapRules', 'uint64 min_pairs:1 max_pairs:2', 'FieldRules keys:4 values:5'),
  message('AnyRules', 'string *in:2 *not_in:3'),
  message(
    'DurationRules',
    'google.protobuf.Duration const:2 lt:3 lte:4 gt:5 gte:6 *in:7 *not_in:8 *example:9',
  ),
  message('FieldMaskRules', 'google.protobuf.FieldMask const:1 *example:4', 'string *in:2 *not_in:3'),
  message(
    'TimestampRules',
    'google.protobuf.Timestamp const:2 lt:3 lte:4 gt:5 gte:6 *example:10',
    'bool lt_now:7 gt_now:8',
    'google.protobuf.Duration within:9',
  ),
].join('\n')
