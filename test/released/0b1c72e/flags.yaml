# The flags of each command. <> marks one that takes a value.
generate: [--locales <>]
convert: [--usage <>, --style <>, --fractions <>, --default-unit <>, --among <>, --via <>, --codes <>]
docs: [--out <>, --include <>, --title <>, --help]
