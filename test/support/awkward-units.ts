/** Text that would end a script, a comment, an attribute or an element, if it were written as it stands. */
export const AWKWARD = `</script><!--<script></style></title><img src=x onerror="document.title='run'">&amp;'`;

const quoted = JSON.stringify(AWKWARD);

/** A dimension whose every text is awkward, and whose name is also that of a browser's own anchor. */
export const AWKWARD_UNITS = `dimension: top
description: ${quoted}
source: ${quoted}
standard: PLAIN
units:
  PLAIN:
    symbol: pl
  AWKWARD:
    symbol: <b>
    names: [${quoted}, "</script>s"]
    aliases: ["a\\u202eb", "$&$'"]
    codes: { erp: ${quoted} }
    description: ${quoted}
    source: ${quoted}
    equals: 12 PLAIN
`;
